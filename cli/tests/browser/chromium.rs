//! Drives headless Chromium through its DevTools pipe, which needs no driver, no port and no library.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};
use tempfile::TempDir;

/// Chromium takes commands on descriptor 3 and answers on 4. As root, it starts only without its sandbox.
const START: &str = r#"
    browser=$(command -v chromium || command -v chromium-browser) || { echo "no chromium on PATH" >&2; exit 1; }
    [ "$(id -u)" = 0 ] && set -- --no-sandbox "$@"
    exec "$browser" "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1
"#;

const FLAGS: &[&str] = &[
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--remote-debugging-pipe",
    "--window-size=1440,900",
];

/// How long a page may take to reach a state, on a busy machine.
const PATIENCE: Duration = Duration::from_secs(60);

/// One tab. An exception in a page's script fails the test.
pub struct Chromium {
    process: Child,
    answers: BufReader<ChildStdout>,
    session: Option<Value>,
    calls: u64,
    _profile: TempDir,
}

impl Chromium {
    pub fn open(page: &Path, fragment: &str) -> Chromium {
        let profile = TempDir::new().unwrap();
        let mut command = Command::new("sh");
        command.args(["-c", START, "sh"]).args(FLAGS).arg(format!("--user-data-dir={}", profile.path().display()));
        let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let answers = BufReader::new(process.stdout.take().unwrap());
        let mut tab = Chromium { process, answers, session: None, calls: 0, _profile: profile };

        let target = tab.call("Target.createTarget", json!({"url": "about:blank"}))["targetId"].take();
        let mut attached = tab.call("Target.attachToTarget", json!({"targetId": target, "flatten": true}));
        tab.session = Some(attached["sessionId"].take());
        tab.call("Runtime.enable", json!({}));
        tab.call("Page.navigate", json!({"url": format!("file://{}{fragment}", page.display())}));
        tab.wait_for("location.protocol === 'file:'");
        tab
    }

    pub fn evaluate(&mut self, expression: &str) -> Value {
        let mut answer = self.call("Runtime.evaluate", json!({"expression": expression, "returnByValue": true}));
        assert!(answer["exceptionDetails"].is_null(), "{expression}: {answer}");
        answer["result"]["value"].take()
    }

    /// Waits until the condition holds in a page that has loaded.
    pub fn wait_for(&mut self, condition: &str) {
        let (start, expression) = (Instant::now(), format!("document.readyState === 'complete' && {condition}"));
        // While one page gives way to another, the call itself may fail.
        while self.send("Runtime.evaluate", json!({"expression": expression}))["result"]["result"]["value"] != true {
            assert!(start.elapsed() < PATIENCE, "never came true: {condition}");
            std::thread::sleep(Duration::from_millis(50));
        }
    }

    /// The text of every element that a selector finds.
    pub fn texts(&mut self, selector: &str) -> Vec<String> {
        let all = format!("[...document.querySelectorAll({})].map((found) => found.textContent)", json!(selector));
        serde_json::from_value(self.evaluate(&all)).unwrap()
    }

    pub fn click(&mut self, selector: &str) {
        let find = format!("document.querySelector({})", json!(selector));
        let corner = self.evaluate(&format!("(({{ x, y }}) => [x + 4, y + 4])({find}.getBoundingClientRect())"));
        for kind in ["mousePressed", "mouseReleased"] {
            let event = json!({"type": kind, "x": corner[0], "y": corner[1], "button": "left", "clickCount": 1});
            self.call("Input.dispatchMouseEvent", event);
        }
    }

    pub fn press(&mut self, key: &str) {
        let text = if key == "Enter" { "\r" } else { "" };
        self.call("Input.dispatchKeyEvent", json!({"type": "keyDown", "key": key, "text": text}));
    }

    pub fn write(&mut self, text: &str) {
        self.call("Input.insertText", json!({"text": text}));
    }

    fn call(&mut self, method: &str, parameters: Value) -> Value {
        let mut answer = self.send(method, parameters);
        assert!(answer["error"].is_null(), "{method}: {answer}");
        answer["result"].take()
    }

    fn send(&mut self, method: &str, parameters: Value) -> Value {
        self.calls += 1;
        let mut message = json!({"id": self.calls, "method": method, "params": parameters});
        if let Some(session) = &self.session {
            message["sessionId"] = session.clone();
        }
        write!(self.process.stdin.as_ref().unwrap(), "{message}\0").expect("Chromium is running");
        loop {
            let mut bytes = Vec::new();
            self.answers.read_until(0, &mut bytes).unwrap();
            let answer: Value = serde_json::from_slice(bytes.strip_suffix(&[0]).expect("Chromium is running")).unwrap();
            assert!(answer["method"] != "Runtime.exceptionThrown", "{answer}");
            if answer["id"] == self.calls {
                return answer;
            }
        }
    }
}

impl Drop for Chromium {
    /// Waiting closes the pipe first, and Chromium then ends by itself.
    fn drop(&mut self) {
        let _ = self.process.wait();
    }
}
