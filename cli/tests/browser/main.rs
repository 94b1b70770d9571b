//! The book and the stepper in a real browser, opened from disk.

mod chromium;
#[path = "../common/mod.rs"]
mod common;

use chromium::Chromium;
use common::Folder;
use serde_json::json;
use stackspec_conformance::SUITE_VERSION;

fn cell(tab: &mut Chromium, name: &str) -> String {
    tab.texts(&format!("[data-cell='{name}'] .content")).concat()
}

fn trace(name: &str, text: &str, flags: &[&str], fragment: &str) -> (Folder, Chromium) {
    let folder = Folder::new().with(name, text);
    let ran = folder.run(&[&["trace", name, "--html", "trace.html"], flags].concat(), "");
    assert!(ran.out.contains("wrote trace.html"), "{ran:?}");
    let tab = Chromium::open(&folder.path().join("trace.html"), fragment);
    (folder, tab)
}

#[test]
#[ignore = "needs Chromium"]
fn a_student_searches_opens_a_case_and_steps_both_ways() {
    let folder = Folder::new();
    folder.run(&["book", "site"], "").shows(0, &[]);
    let tab = &mut Chromium::open(&folder.path().join("site/index.html"), "");
    tab.press("/");
    tab.write("mst two-up");
    assert_eq!(tab.texts("[role=search] .id"), ["pmachine/mst/static-link-two-up"]);
    tab.press("Enter");
    tab.wait_for("location.pathname.endsWith('/pmachine/mst/static-link-two-up.html')");
    assert_eq!([cell(tab, "store[25]"), cell(tab, "store[31]")], ["a 12", "undefined"]);

    tab.click("[data-go=forward]");
    assert_eq!(tab.texts(".slot.written .content"), ["a 36", "a 24", "a 6"]);
    assert_eq!(tab.texts(".slot.written .purpose"), ["saved EP", "dynamic link", "static link"]);
    assert_eq!(tab.texts(".registers .written"), ["pc1", "sp34"]);
    assert_eq!(tab.texts(".arrows .static[data-from='store[31]'][data-to='store[6]']").len(), 1);
    tab.wait_for("location.hash === '#step-1'");

    tab.press("ArrowLeft");
    assert_eq!((cell(tab, "store[31]"), tab.texts(".slot.written").len()), ("undefined".into(), 0));
    tab.press("ArrowRight");
    assert_eq!(cell(tab, "store[31]"), "a 6");
    tab.click("[data-go=back]");
    assert_eq!(cell(tab, "store[31]"), "undefined");

    tab.evaluate("navigator.clipboard.writeText = async (text) => { window.copied = text; }");
    tab.click("[data-citation]");
    let citation = format!("stackspec conformance suite {SUITE_VERSION}, case pmachine/mst/static-link-two-up");
    assert_eq!(tab.evaluate("window.copied"), citation);

    tab.click("nav a[href$='comparison.html']");
    tab.wait_for("location.pathname.endsWith('/comparison.html')");
    tab.evaluate("document.querySelectorAll('[data-go=last]').forEach((button) => button.click())");
    assert_eq!(tab.texts(".output pre").iter().map(|output| output.trim()).collect::<Vec<_>>(), ["7"; 4]);
}

#[test]
#[ignore = "needs Chromium"]
fn a_link_opens_its_step_in_a_range_of_the_run() {
    let code = "ldc i 0\nloop: inc i 1\nujp loop";
    let (_folder, mut tab) = trace("a.pcode", code, &["--from", "1000", "--to", "1100"], "#step-1050");
    assert_eq!(tab.texts(".position"), ["step 1050 of 1100"]);
    assert_eq!(cell(&mut tab, "store[0]"), "i 525");
    assert_eq!(tab.texts(".code .next"), ["2ujp 1"]);
}

#[test]
#[ignore = "needs Chromium"]
fn markup_in_a_program_and_in_its_output_stays_text() {
    let markup = "</script><script>harm = 1</script><img src=x onerror=harm=2><!--";
    let source = format!("{{ write \"{markup}\" }}");
    let (_folder, mut tab) = trace("<img>.488", &source, &[], "");
    tab.press("End");
    assert_eq!(tab.texts(".output pre"), [markup]);
    assert_eq!(tab.texts(".source li"), [format!("1{source}")]);
    assert_eq!(tab.evaluate("[typeof harm, document.images.length]"), json!(["undefined", 0]));
}
