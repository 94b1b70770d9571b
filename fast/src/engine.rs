//! Runs translated code, and translates more of it as its exits are taken.

use stackspec_spec::Console;

use crate::budget::Budget;
use crate::context::Context;
use crate::operation::{Exit, Kind};
use crate::range::Range;
use crate::threaded::{Code, Entry, Stop};
use crate::translator::{Profile, Role, Shape, Trace, Translate, Translation};
use crate::value::{Place, Slot};

/// The traces that may be tried in turn for one instruction, such as a return or a `case`.
const ALTERNATIVES: u32 = 48;

/// The steps between two looks at whether to translate afresh.
const REVIEW: u64 = 1 << 20;

/// The operations at which all code is dropped, to bound memory.
const MAX_OPERATIONS: usize = 1 << 15;

/// What lies behind an operation's exit.
enum Way {
    /// Nothing can fail, or the exit has been linked.
    Closed,
    /// A jump to a version that had no code.
    To(usize),
    Side(Box<Side>),
}

/// An exit that has no trace yet.
struct Side {
    exit: Exit,
    /// The version whose head the steps are counted from.
    version: usize,
    /// How often the exit has been taken.
    taken: u64,
    /// The count at which it is next translated. An instruction may be declined for its operands' sake alone, so it is
    /// tried again, at growing intervals.
    next_try: u64,
}

/// How a run goes on after its code has stopped. The state is exact in either case.
enum Next {
    Code(Entry),
    /// There is no code for this site, which is so many steps past the last head.
    SingleSteps {
        site: i64,
        since_head: u32,
    },
}

/// The translated code of one run.
pub struct Engine {
    shape: Shape,
    code: Code,
    profile: Profile,
    pub budget: Budget,
    /// By version.
    heads: Vec<Option<Entry>>,
    /// By the number of the operation.
    ways: Vec<Way>,
}

impl Engine {
    pub fn new(machine: &mut dyn Translate) -> Engine {
        Engine {
            shape: machine.shape(),
            code: Code::new(machine.stores_mut()),
            profile: Profile::default(),
            budget: Budget::new(),
            heads: Vec::new(),
            ways: Vec::new(),
        }
    }

    /// Makes as many of the next `limit` steps as translated code can, and says how many. The state is then exact.
    pub fn run(&mut self, machine: &mut dyn Translate, console: &mut dyn Console, limit: u64) -> u64 {
        let mut steps = 0;
        loop {
            let allowed = (limit - steps).min(machine.allowance());
            steps += self.enter(machine, console, allowed);
            if !self.is_stale() {
                return steps;
            }
            self.restart();
        }
    }

    /// The first translations are made with no knowledge of the run, and leave detours. Ever more rarely, start again.
    fn is_stale(&self) -> bool {
        (self.profile.has_learned && self.budget.allows_restart()) || self.code.size() > MAX_OPERATIONS
    }

    fn restart(&mut self) {
        self.code.clear();
        self.profile.restart();
        self.budget.restart();
        self.heads.clear();
        self.ways.clear();
    }

    /// Runs until there is no code to go on with, or the code is stale, and gives the steps made.
    fn enter(&mut self, machine: &mut dyn Translate, console: &mut dyn Console, limit: u64) -> u64 {
        if limit == 0 {
            return 0;
        }
        let Some(version) = self.entrance(machine) else { return 0 };
        // The steps that were left at the last head.
        let mut fuel = limit;
        let mut next = self.head(machine, version, fuel);
        loop {
            match next {
                Next::Code(start) => next = self.run_from(machine, console, start, &mut fuel),
                Next::SingleSteps { site, since_head } => {
                    let steps = limit - fuel + u64::from(since_head);
                    machine.import(site, &self.code.registers()[Slot::MACHINE], steps);
                    return steps;
                }
            }
        }
    }

    /// Takes over the machine's registers, and gives a version that can start from them.
    fn entrance(&mut self, machine: &dyn Translate) -> Option<usize> {
        let (site, registers) = (machine.site(), self.code.registers());
        machine.export(&mut registers[Slot::MACHINE]);
        // Each anchor starts at its stack's pointer.
        for (stack, &pointer) in self.shape.pointers.iter().enumerate() {
            registers[stack] = registers[Slot::MACHINE][usize::from(pointer)];
        }
        let position = registers[0];
        self.profile.entrance(site, position).or_else(|| {
            self.budget.allows_translating().then(|| self.profile.add_entrance(site, self.shape.pointers, position))
        })
    }

    fn run_from(
        &mut self,
        machine: &mut dyn Translate,
        console: &mut dyn Console,
        start: Entry,
        fuel: &mut u64,
    ) -> Next {
        let granted = REVIEW.min(*fuel);
        let mut left = granted;
        let stop = self.code.run(machine.stores_mut(), console, start, &mut left);
        *fuel -= granted - left;
        self.budget.note_translated_steps(granted - left);
        match stop {
            Stop::Starved(head) if !self.is_stale() && *fuel >= self.code.steps(head).into() => Next::Code(head),
            Stop::Starved(head) => {
                let version = self.heads.iter().position(|&other| other == Some(head));
                self.settle_at(machine, version.expect("a head belongs to a version"))
            }
            Stop::Exit(operation) => self.take_exit(machine, operation, *fuel),
        }
    }

    /// Makes the state exact at the start of a version.
    fn settle_at(&mut self, machine: &mut dyn Translate, version: usize) -> Next {
        let version = &self.profile.versions[version];
        settle(&version.context, &mut self.code, machine);
        Next::SingleSteps { site: version.site, since_head: 0 }
    }

    /// Makes the state exact, and links the exit if there is code for it or can be.
    fn take_exit(&mut self, machine: &mut dyn Translate, operation: usize, fuel: u64) -> Next {
        self.budget.note_exit();
        let is_stale = self.is_stale();
        let next = match &mut self.ways[operation] {
            Way::Closed => unreachable!("the operation cannot fail"),
            &mut Way::To(version) => {
                let here = self.settle_at(machine, version);
                if is_stale { here } else { self.head(machine, version, fuel) }
            }
            Way::Side(side) => {
                settle(&side.exit.context, &mut self.code, machine);
                side.taken += 1;
                let here = Next::SingleSteps { site: side.exit.site, since_head: side.exit.steps };
                let is_due = side.taken >= side.next_try && side.exit.alternatives < ALTERNATIVES;
                if is_due && !is_stale && self.budget.allows_translating() {
                    self.branch(machine, operation, fuel).map_or(here, Next::Code)
                } else {
                    here
                }
            }
        };
        if let Next::Code(entry) = next {
            self.code.link(operation, entry);
            self.ways[operation] = Way::Closed;
        }
        next
    }

    /// The code of a version whose context holds now.
    fn head(&mut self, machine: &mut dyn Translate, version: usize, fuel: u64) -> Next {
        self.heads.resize(self.profile.versions.len(), None);
        let site = self.profile.versions[version].site;
        if self.heads[version].is_none() && self.budget.allows_translating() {
            let start = Exit::new(site, 0, self.profile.versions[version].context.clone());
            let translation = self.translate(machine, version, &start, fuel, Role::Head);
            self.heads[version] = Some(self.install(machine, translation, version));
        }
        self.heads[version].map_or(Next::SingleSteps { site, since_head: 0 }, Next::Code)
    }

    /// Translates what follows the side exit that has just been taken, unless its first instruction is declined.
    fn branch(&mut self, machine: &mut dyn Translate, operation: usize, fuel: u64) -> Option<Entry> {
        let Way::Side(mut side) = std::mem::replace(&mut self.ways[operation], Way::Closed) else {
            unreachable!("the exit is a side exit")
        };
        if let Some(blame) = side.exit.blame.take() {
            self.profile.miss(blame.site, blame.guess);
        }
        let translation = self.translate(machine, side.version, &side.exit, fuel, Role::Side);
        if translation.steps == side.exit.steps {
            side.next_try = 4 * side.taken;
            self.ways[operation] = Way::Side(side);
            return None;
        }
        self.code.lengthen(self.heads[side.version].expect("the exit was reached from its head"), translation.steps);
        Some(self.install(machine, translation, side.version))
    }

    fn translate(
        &mut self,
        machine: &dyn Translate,
        version: usize,
        start: &Exit,
        fuel: u64,
        role: Role,
    ) -> Translation {
        let (stores, registers) = (machine.stores(), self.code.registers());
        let trace = Trace::new(&self.shape, stores, registers, &mut self.profile, version, role, start);
        let translation = trace.translate(machine, fuel);
        // An instruction that is declined costs as much as any other.
        self.budget.note_translation(translation.steps - start.steps + 1);
        translation
    }

    fn install(&mut self, machine: &mut dyn Translate, trace: Translation, version: usize) -> Entry {
        // Handlers write fixed cells and frame cells without marking their pages.
        let cells = trace.operations.iter().filter_map(|operation| match operation.result {
            Some((Slot::Cell(address), _)) => Some(Range::only(address.into())),
            _ => None,
        });
        cells.chain(self.profile.opened.drain(..)).for_each(|cells| machine.stores_mut()[0].touch(cells));

        let entry = self.code.assemble(&trace.operations, trace.assumed);
        self.ways.extend(trace.operations.into_iter().map(|operation| match (operation.kind, operation.exit) {
            (Kind::Jump { version, .. }, _) => Way::To(version),
            (_, None) => Way::Closed,
            (kind, Some(exit)) => {
                // The first time that a trace is left, it is with the very operands that were declined.
                let next_try = if kind == Kind::Leave { 2 } else { 0 };
                Way::Side(Box::new(Side { exit, version, taken: 0, next_try }))
            }
        }));
        entry
    }
}

/// Writes the pending values of a context to memory. No source is pending, so the order does not matter.
fn settle(context: &Context, code: &mut Code, machine: &mut dyn Translate) {
    let (registers, stores) = (code.registers(), machine.stores_mut());
    for known in context.pending() {
        let word = known.value.at(match known.value.source.locate(registers) {
            Place::Register(number) => registers[number],
            Place::Cell(stack, address) => stores[stack].get(address).expect("a source lies in its store"),
        });
        match known.slot.locate(registers) {
            Place::Register(number) => registers[number] = word,
            Place::Cell(stack, address) => stores[stack].set(address, word),
        }
    }
}
