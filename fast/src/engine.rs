//! Runs translated code, and translates more of it as its exits are taken.

use stackspec_spec::Console;

use crate::action::{Exit, Kind};
use crate::context::Context;
use crate::range::Range;
use crate::threaded::{Code, Label, Stop};
use crate::translator::{Profile, Shape, Trace, Translate, Translation};
use crate::value::{Place, Slot};

/// The instructions that may be translated before any has proved worth it, so that a short run meets translated code
/// too. The tests, which are all short, want nearly everything translated.
const ADVANCE: i64 = if cfg!(feature = "coverage") { 4096 } else { 256 };

/// The single steps that take about as long as translating one instruction. Each such stretch pays for one more, so
/// code that runs once is not translated for long, and translation never takes much more than half of a run.
const TRANSLATION_COST: i64 = 96;

/// The traces that may be tried in turn for one instruction, such as a return or a `case`.
const ALTERNATIVES: u32 = 48;

/// The steps between two looks at whether to translate afresh.
const REVIEW: u64 = 1 << 20;

/// The translated steps that take about as long as translating one instruction.
const REPAID: u64 = 4096;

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

struct Side {
    exit: Exit,
    /// The version whose head the steps are counted from.
    version: usize,

    /// The next instruction may be declined for its operands' sake, so it is tried again, at doubling intervals.
    taken: u64,
    next_try: u64,
}

/// The translated code of one run.
pub struct Engine {
    shape: Shape,
    code: Code,
    profile: Profile,
    /// By version.
    heads: Vec<Option<Label>>,
    /// By the number of the operation.
    ways: Vec<Way>,
    /// In single steps.
    credit: i64,
    /// The instructions translated, and the steps made, since the code was last dropped.
    translated: u64,
    age: u64,
    restarts: u32,
}

impl Engine {
    pub fn new(machine: &mut dyn Translate) -> Engine {
        Engine {
            shape: machine.shape(),
            code: Code::new(machine.stores_mut()),
            profile: Profile::default(),
            heads: Vec::new(),
            ways: Vec::new(),
            credit: ADVANCE * TRANSLATION_COST,
            translated: 0,
            age: 0,
            restarts: 0,
        }
    }

    /// Notes steps that were made without translated code.
    pub fn earn(&mut self, steps: u64) {
        self.credit = self.credit.saturating_add_unsigned(steps);
    }

    /// Makes as many of the next `limit` steps as translated code can, and says how many. The state is then exact.
    pub fn run(&mut self, machine: &mut dyn Translate, console: &mut dyn Console, limit: u64) -> u64 {
        let mut steps = 0;
        loop {
            self.review();
            let allowed = (limit - steps).min(machine.allowance());
            let (made, is_review_due) = self.enter(machine, console, allowed);
            steps += made;
            if !is_review_due {
                return steps;
            }
        }
    }

    /// The first translations are made with no knowledge of the run, and leave detours. Ever more rarely, start again.
    fn is_stale(&self) -> bool {
        let is_worth_it =
            self.profile.has_learned && self.age >> (2 * self.restarts).min(62) > REPAID * self.translated;
        is_worth_it || self.code.size() > MAX_OPERATIONS
    }

    fn review(&mut self) {
        if self.is_stale() {
            self.code.clear();
            self.profile.restart();
            self.heads.clear();
            self.ways.clear();
            if self.age > REPAID * self.translated {
                self.credit += self.translated as i64 * TRANSLATION_COST;
            }
            (self.translated, self.age, self.restarts) = (0, 0, self.restarts + 1);
        }
    }

    /// Gives the steps made, and whether it was only staleness that ended them.
    fn enter(&mut self, machine: &mut dyn Translate, console: &mut dyn Console, limit: u64) -> (u64, bool) {
        let (site, registers) = (machine.site(), self.code.registers());
        machine.export(&mut registers[Slot::MACHINE]);
        for (stack, &pointer) in self.shape.pointers.iter().enumerate() {
            registers[stack] = registers[Slot::MACHINE][usize::from(pointer)];
        }
        let position = registers[0];
        let version = match self.profile.entrance(site, position) {
            _ if limit == 0 => return (0, false),
            Some(version) => version,
            None if self.credit > 0 => self.profile.add_entrance(site, self.shape.pointers, position),
            None => return (0, false),
        };

        // The fuel is what was left at the last head.
        let (mut fuel, mut is_stale) = (limit, false);
        let mut next = self.head(machine, version, fuel).ok_or((site, 0));
        while let Ok(start) = next {
            let (reserve, before) = (fuel.saturating_sub(REVIEW), fuel);
            fuel -= reserve;
            let stop = self.code.run(machine.stores_mut(), console, start, &mut fuel);
            fuel += reserve;
            self.age += before - fuel;
            is_stale = self.is_stale();
            next = match stop {
                Stop::Starved(head) if !is_stale && fuel >= self.code.steps(head) => Ok(head),
                Stop::Starved(head) => Err(self.settle_at_head(machine, head)),
                Stop::Exit(label) => self.take_exit(machine, label, fuel, is_stale),
            };
        }
        let (site, since_head) = next.err().expect("the loop ends with no code to run");
        let steps = limit - fuel + u64::from(since_head);
        machine.import(site, &self.code.registers()[Slot::MACHINE], steps);
        (steps, is_stale)
    }

    fn settle_at_head(&mut self, machine: &mut dyn Translate, head: Label) -> (i64, u32) {
        let version = self.heads.iter().position(|&other| other == Some(head)).expect("a head belongs to a version");
        let version = &self.profile.versions[version];
        settle(&version.context, &mut self.code, machine);
        (version.site, 0)
    }

    /// Makes the state exact, and gives the code to go on with, or else the site and the steps since the head.
    fn take_exit(
        &mut self,
        machine: &mut dyn Translate,
        label: Label,
        fuel: u64,
        is_stale: bool,
    ) -> Result<Label, (i64, u32)> {
        let number = self.code.number(label);
        self.credit += TRANSLATION_COST / 4;
        let next = match &mut self.ways[number] {
            Way::Closed => unreachable!("the operation cannot fail"),
            &mut Way::To(version) => {
                settle(&self.profile.versions[version].context, &mut self.code, machine);
                let head = if is_stale { None } else { self.head(machine, version, fuel) };
                head.ok_or((self.profile.versions[version].site, 0))
            }
            Way::Side(side) => {
                settle(&side.exit.context, &mut self.code, machine);
                side.taken += 1;
                let here = (side.exit.site, side.exit.steps);
                let is_due = side.taken >= side.next_try && side.exit.alternatives < ALTERNATIVES;
                if is_due && self.credit > 0 && !is_stale { self.branch(machine, number, fuel) } else { None }
                    .ok_or(here)
            }
        }?;
        self.code.link(label, next);
        self.ways[number] = Way::Closed;
        Ok(next)
    }

    /// The code of a version whose context holds now.
    fn head(&mut self, machine: &mut dyn Translate, version: usize, fuel: u64) -> Option<Label> {
        self.heads.resize(self.profile.versions.len(), None);
        if self.heads[version].is_none() && self.credit > 0 {
            let start = &self.profile.versions[version];
            let start = Exit::new(start.site, 0, start.context.clone());
            let translation = self.translate(machine, version, &start, fuel, true);
            self.heads[version] = Some(self.install(machine, translation, version));
        }
        self.heads[version]
    }

    /// Translates what follows the exit that has just been taken.
    fn branch(&mut self, machine: &mut dyn Translate, number: usize, fuel: u64) -> Option<Label> {
        let Way::Side(mut side) = std::mem::replace(&mut self.ways[number], Way::Closed) else { return None };
        if let Some((site, guess)) = side.exit.blame.take() {
            self.profile.miss(site, guess);
        }
        let translation = self.translate(machine, side.version, &side.exit, fuel, false);
        if translation.steps == side.exit.steps {
            side.next_try = 4 * side.taken;
            self.ways[number] = Way::Side(side);
            return None;
        }
        self.code.lengthen(self.heads[side.version]?, translation.steps);
        Some(self.install(machine, translation, side.version))
    }

    fn translate(
        &mut self,
        machine: &dyn Translate,
        version: usize,
        start: &Exit,
        fuel: u64,
        is_head: bool,
    ) -> Translation {
        let trace = Trace::new(&self.shape, machine.stores(), self.code.registers(), &mut self.profile, version, start);
        let translation = trace.translate(machine, fuel, is_head);
        let length = translation.steps - start.steps + 1;
        self.credit -= i64::from(length) * TRANSLATION_COST;
        self.translated += u64::from(length);
        translation
    }

    fn install(&mut self, machine: &mut dyn Translate, trace: Translation, version: usize) -> Label {
        // Handlers write fixed cells and frame cells without marking their pages.
        let cells = trace.operations.iter().filter_map(|operation| match operation.result {
            Some((Slot::Cell(address), _)) => Some(Range::only(address.into())),
            _ => None,
        });
        cells.chain(self.profile.opened.drain(..)).for_each(|cells| machine.stores_mut()[0].touch(cells));

        let first = self.code.assemble(&trace.operations, trace.anchor);
        self.ways.extend(trace.operations.into_iter().map(|operation| match (operation.kind, operation.exit) {
            (Kind::Jump { version, .. }, _) => Way::To(version),
            (_, None) => Way::Closed,
            (kind, Some(exit)) => {
                let next_try = if kind == Kind::Leave { 2 } else { 0 };
                Way::Side(Box::new(Side { exit, version, taken: 0, next_try }))
            }
        }));
        first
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
