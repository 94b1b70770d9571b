//! The step protocol: an implementation is given a state and code, takes steps, and shows its state.
//!
//! A program in any language speaks it as JSON lines, and [`Remote`] judges it. A machine in Rust implements [`Peer`]
//! and calls [`assert_conforms`] in a test of its own:
//!
//! ```
//! use stackspec_conformance::protocol::{Hello, Load, Peer, View, assert_conforms};
//! use stackspec_spec::{Status, Trap};
//!
//! /// As much of MPP as copies SP to FP.
//! #[derive(Default)]
//! struct Tiny {
//!     ic: i64,
//!     sp: i64,
//!     fp: i64,
//!     length: i64,
//! }
//!
//! impl Peer for Tiny {
//!     fn hello(&self) -> Hello {
//!         Hello::new("mpp").with_rules(["load-fp-sp"]).showing(["ic", "sp", "fp"])
//!     }
//!
//!     fn load(&mut self, load: &Load) -> Result<Option<Status>, String> {
//!         let register = |name| load.register(name).ok_or("a register is missing");
//!         let length = load.instructions.len() as i64;
//!         *self = Tiny { ic: register("ic")?, sp: register("sp")?, fp: register("fp")?, length };
//!         Ok(None)
//!     }
//!
//!     fn step(&mut self) -> Option<Status> {
//!         if !(1..=self.length).contains(&self.ic) {
//!             return Some(Status::Trapped(Trap::BadJump));
//!         }
//!         self.ic += 1;
//!         self.fp = self.sp;
//!         None
//!     }
//!
//!     fn view(&self) -> View {
//!         View::default().register("ic", self.ic).register("sp", self.sp).register("fp", self.fp)
//!     }
//! }
//!
//! assert_conforms(Tiny::default);
//! ```

mod declaration;
mod hello;
mod line;
mod link;
mod load;
mod lockstep;
mod own;
mod peer;
pub(crate) mod remote;
mod reply;

pub use hello::{Hello, Values};
pub use line::schema;
pub use load::{Extent, Listed, Load};
pub use own::SpecPeer;
pub use peer::{Peer, serve};
pub use remote::{Remote, assert_conforms};
pub use reply::View;

/// The version of the protocol.
pub const VERSION: u32 = 1;
