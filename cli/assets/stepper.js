// Shows the moments of a recorded run. It knows nothing of any machine: every state comes from the recording.
"use strict";

(() => {
  const SVG = "http://www.w3.org/2000/svg";
  const KEYS = { ArrowLeft: "back", ArrowRight: "forward", Home: "first", End: "last" };
  /** How far a picture may shrink or grow to fit its pane. Beyond that, the pane scrolls. */
  const SCALES = { least: 0.8, most: 1.5 };
  /** How many moments are measured to find the size of a run's pictures. */
  const SAMPLE = 40;
  /** How far below the middle of a cell an arrow ends and starts, in em. */
  const ARRIVAL = { dynamic: -0.55, static: -0.05 };
  const DEPARTURE = { dynamic: 0.38, static: 0.7 };

  /** Strings among the children become text, never markup. */
  function element(name, className, ...children) {
    const made = document.createElement(name);
    made.className = className;
    made.append(...children);
    return made;
  }

  function shape(name, attributes) {
    const made = document.createElementNS(SVG, name);
    for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
    return made;
  }

  /** Scrolls a pane, and never the page, until `target` is in view. */
  function reveal(pane, target) {
    if (!target) return;
    const outer = pane.getBoundingClientRect();
    const inner = target.getBoundingClientRect();
    if (inner.top < outer.top + inner.height || inner.bottom > outer.bottom - inner.height) {
      pane.scrollTop += inner.top - outer.top - outer.height / 3;
    }
  }

  /** The picture of the banks: sections of cells, and the arrows between them. */
  class Memory {
    constructor(pane, run) {
      this.pane = pane;
      this.run = run;
      this.slots = run.slots.map(([address, content, label, offset, pointers, links]) => (
        { address, content, label, offset, pointers, links }));
      const names = new Map(Object.entries(run.names));
      this.sections = run.sections.map(([bank, role, title, slots]) => (
        { bank, role, title: names.get(title) ?? title, slots: slots.map((index) => this.slots[index]) }));

      // A bank is as wide as it ever needs to be, so that nothing shifts between steps.
      this.banks = new Map();
      for (const { bank, slots } of this.sections) {
        const size = this.banks.get(bank) ?? { digits: 1, letters: 3, linked: false, width: 0 };
        for (const { address, content, links } of slots) {
          size.digits = Math.max(size.digits, String(address).length);
          size.letters = Math.max(size.letters, content.length);
          size.linked ||= bank > 0 && links.length > 0;
        }
        this.banks.set(bank, size);
      }
    }

    sectionsOf(moment) {
      return moment.sections.map((index) => this.sections[index]);
    }

    /** Scales the picture to the pane, and makes room for the tallest and the widest among a sample of the run. */
    fit() {
      const { style } = this.pane;
      style.cssText = "";
      const { fontSize, maxHeight } = getComputedStyle(this.pane);
      const [width, height] = this.measure();
      const scale = Math.min(this.pane.clientWidth / width, parseFloat(maxHeight) / height) * 0.97;
      style.fontSize = `${parseFloat(fontSize) * Math.max(SCALES.least, Math.min(scale, SCALES.most))}px`;
      style.height = `${this.measure()[1] + 2}px`;
    }

    measure() {
      const { moments } = this.run;
      let [width, height] = [0, 0];
      for (const size of this.banks.values()) size.width = 0;
      for (let index = moments.length - 1; index >= 0; index -= Math.ceil(moments.length / SAMPLE)) {
        const picture = this.build(moments[index], moments[index - 1]);
        [width, height] = [Math.max(width, picture.offsetWidth), Math.max(height, picture.offsetHeight)];
        for (const bank of picture.querySelectorAll(".bank")) {
          const size = this.banks.get(Number(bank.dataset.bank));
          size.width = Math.max(size.width, bank.offsetWidth);
        }
      }
      return [width, height];
    }

    draw(moment, previous) {
      const picture = this.build(moment, previous);
      picture.append(this.drawArrows(picture));
      reveal(this.pane, picture.querySelector(".written") ?? picture.querySelector(".pointer"));
    }

    build(moment, previous) {
      this.written = new Set((moment.written ?? []).map(String));
      this.before = new Map(previous && this.sectionsOf(previous).flatMap(({ bank, slots }) => (
        slots.map(({ address, content }) => [String([bank, address]), content]))));
      this.rows = new Map();
      const sections = this.sectionsOf(moment);
      const order = [...this.banks].sort(([a, one], [b, other]) => (a > 0) - (b > 0) || one.linked - other.linked || a - b);
      const [main, ...others] = order.map(([bank]) => this.drawBank(bank, sections.filter((s) => s.bank === bank)));
      const picture = element("div", "banks", main ?? "", element("div", "beside", ...others));
      this.pane.replaceChildren(picture);
      return picture;
    }

    drawBank(bank, sections) {
      const { digits, letters, linked, width } = this.banks.get(bank);
      const column = element("div", "bank");
      column.dataset.bank = bank;
      column.hidden = sections.length === 0 && !linked && bank > 0;
      column.style.cssText = `--digits: ${digits}; --letters: ${letters}; min-width: ${width}px`;
      let above = null;
      for (const { role, title, slots } of sections) {
        const cells = element("div", "");
        for (const slot of slots) {
          const skips = above !== null && Math.abs(above - slot.address) > 1;
          if (skips) (slot === slots[0] ? column : cells).append(element("div", "gap", "⋮"));
          cells.append(this.drawSlot(bank, slot));
          above = slot.address;
        }
        column.append(element("div", `section ${role}`, cells, title ? element("h5", "", title) : ""));
      }
      column.append(element("h4", "", this.run.banks[bank]));
      return column;
    }

    drawSlot(bank, slot) {
      const { address, content, label, offset, pointers, links } = slot;
      const key = String([bank, address]);
      const row = element("div", "slot",
        element("span", "address", String(address)),
        element("span", content === "undefined" ? "content unset" : "content", content));
      row.dataset.cell = `${this.run.banks[bank]}[${address}]`;
      if (offset !== null) row.append(element("span", "offset", offset < 0 ? `−${-offset}` : `+${offset}`));
      if (label) row.append(element("span", label.length > 16 ? "purpose long" : "purpose", label));
      if (links.length === 1) row.classList.add(links[0][0]);
      row.append(...pointers.map((name) => element("span", "pointer", name)));
      if (this.written.has(key)) {
        row.classList.add("written");
        const old = this.before.get(key);
        if (old !== content && old !== "undefined" && old?.length < 12) row.append(element("del", "", old));
      }
      this.rows.set(key, { row, bank, links });
      return row;
    }

    drawArrows(picture) {
      const origin = picture.getBoundingClientRect();
      const em = parseFloat(getComputedStyle(picture).fontSize);
      const edge = (row, side) => {
        const box = row.closest(".section").getBoundingClientRect();
        const { top, bottom } = row.getBoundingClientRect();
        return { x: box[side] - origin.left, y: (top + bottom) / 2 - origin.top };
      };
      const rowAt = (address) => this.rows.get(String([0, address]))?.row;
      const targets = new Set([...this.rows.values()].flatMap(({ links }) => links.map(([, address]) => rowAt(address))));
      const arrows = [...this.rows.values()].flatMap(({ row, bank, links }) => links.flatMap(([kind, address]) => {
        const target = rowAt(address);
        if (!target) return [];
        const [from, to] = [edge(row, "left"), edge(target, bank === 0 ? "left" : "right")];
        // One cell may be the end of both kinds of link and their start too, so arrows arrive high and leave low.
        to.y += (ARRIVAL[kind] ?? 0) * em;
        if (bank === 0 && targets.has(row)) from.y += DEPARTURE[kind] * em;
        return [{ kind, from, to, across: bank > 0, "data-from": row.dataset.cell, "data-to": target.dataset.cell }];
      }));
      const lanes = assignLanes(arrows.filter(({ across }) => !across));
      const drawing = shape("svg", { class: "arrows", "aria-hidden": "true" });
      drawing.append(...arrows.map((arrow) => drawArrow(arrow, em, Math.min(0.7, 2.6 / lanes))));
      return drawing;
    }
  }

  /** Gives each arrow a lane beside the stack, short ones inside, and counts the lanes. Arrows to one place merge. */
  function assignLanes(arrows) {
    const span = ({ from, to }) => [Math.min(from.y, to.y), Math.max(from.y, to.y)];
    const clash = (a, b) => a.to.y !== b.to.y && span(a)[0] <= span(b)[1] && span(b)[0] <= span(a)[1];
    const lanes = [];
    for (const arrow of arrows.sort((a, b) => Math.abs(a.from.y - a.to.y) - Math.abs(b.from.y - b.to.y))) {
      const free = lanes.findIndex((lane) => !lane.some((other) => clash(arrow, other)));
      arrow.lane = free < 0 ? lanes.push([]) - 1 : free;
      lanes[arrow.lane].push(arrow);
    }
    return lanes.length;
  }

  /** A link within the stack runs down its lane on the left. One from a display crosses over from the right. */
  function drawArrow({ kind, from, to, across, lane, ...data }, em, laneWidth) {
    const back = to.x + (across ? 0.6 : -0.6) * em;
    const x = from.x - (1.2 + lane * laneWidth) * em;
    const round = Math.min(0.5 * em, Math.abs(to.y - from.y) / 2);
    const turn = Math.sign(to.y - from.y) * round;
    const path = across
      ? `C ${from.x - 1.4 * em} ${from.y} ${back + 1.4 * em} ${to.y} ${back} ${to.y}`
      : `H ${x + round} q ${-round} 0 ${-round} ${turn} V ${to.y - turn} q 0 ${turn} ${round} ${turn} H ${back}`;
    const arrow = shape("g", { class: kind, ...data });
    arrow.append(
      shape("circle", { cx: from.x, cy: from.y, r: 0.2 * em }),
      shape("path", { d: `M ${from.x} ${from.y} ${path}` }),
      shape("polygon", { points: `${to.x},${to.y} ${back},${to.y - 0.28 * em} ${back},${to.y + 0.28 * em}` }));
    return arrow;
  }

  class Stepper {
    constructor(root) {
      this.root = root;
      this.run = JSON.parse(this.find("script").textContent);
      this.last = this.run.moments.length - 1;
      this.memory = new Memory(this.find(".memory"), this.run);
      this.index = Math.min(Number(root.closest("[data-start]")?.dataset.start ?? 0), this.last);

      const kinds = new Set(this.memory.slots.flatMap(({ links }) => links.map(([kind]) => kind))).add("written");
      for (const entry of this.find(".legend").children) entry.hidden = !kinds.has(entry.className);
      this.find(".output").hidden = !this.run.moments.some(({ printed }) => printed);
      this.slider = this.find("input");
      this.slider.max = this.last;
      this.slider.addEventListener("input", () => this.visit(Number(this.slider.value)));
      for (const button of root.querySelectorAll("[data-go]")) {
        button.addEventListener("click", () => this.go(button.dataset.go));
      }
      this.fit();
    }

    find(selector) {
      return this.root.querySelector(selector);
    }

    fit() {
      this.memory.fit();
      this.show(this.index);
    }

    destination(where) {
      return { first: 0, back: Math.max(this.index - 1, 0), forward: Math.min(this.index + 1, this.last), last: this.last }[where];
    }

    go(where) {
      this.visit(this.destination(where));
    }

    /** Shows a moment and puts its link in the address bar. A browser refuses that if it is asked too often. */
    visit(index) {
      this.show(index);
      clearTimeout(this.linking);
      this.linking = setTimeout(() => history.replaceState(null, "", this.find(".position").href), 150);
    }

    /** Shows the step that a fragment such as `#step-12` names, if it is one of this stepper's. */
    follow(fragment) {
      const [, name, step] = fragment.match(/^#(.*)-(\d+)$/) ?? [];
      if (name !== this.root.id) return false;
      this.show(Math.max(0, Math.min(step - this.run.first, this.last)));
      if (this.root.getBoundingClientRect().top > innerHeight / 2 || scrollY > 0) this.root.scrollIntoView();
      return true;
    }

    show(index) {
      const { moments, first } = this.run;
      const [previous, moment, next] = [moments[index - 1], moments[index], moments[index + 1]];
      this.index = this.slider.value = index;
      this.root.classList.toggle("trapped", Boolean(moment.trapped));
      this.find(".position").textContent = `step ${first + index} of ${first + this.last}`;
      this.find(".position").href = `#${this.root.id}-${first + index}`;
      for (const button of this.root.querySelectorAll("[data-go]")) {
        button.setAttribute("aria-disabled", this.destination(button.dataset.go) === index);
      }
      const halted = !next && this.root.dataset.ending.startsWith("halted");
      this.showLines(previous && this.line(previous), halted ? null : this.line(moment));
      this.showAction(previous, moment, next);
      this.showRegisters(previous, moment);
      this.showOutput(moments.slice(0, index + 1));
      this.memory.draw(moment, previous);
    }

    line({ site }) {
      return this.find(`[data-site="${site}"]`);
    }

    showLines(done, next) {
      for (const line of this.root.querySelectorAll(".listing .done, .listing .next")) line.className = "";
      const source = this.find(`[data-line="${(next ?? done)?.dataset.from}"]`);
      done?.classList.add("done");
      next?.classList.add("next");
      source?.classList.add(next ? "next" : "done");
      for (const line of [next ?? done, source]) reveal(line?.parentElement, line);
    }

    /** Tells of the step that led here. At the start there is none, so it tells of the first. */
    showAction(previous, moment, next) {
      const heading = !previous ? "Next" : moment.trapped ? "Trapped" : "Just ran";
      const instruction = this.line(previous ?? moment)?.lastChild.textContent ?? "no instruction";
      this.find(".action h4").replaceChildren(heading, element("code", "", instruction));
      for (const rule of this.root.querySelectorAll("[data-rule]")) {
        rule.hidden = rule.dataset.rule !== (previous ? moment : next)?.rule;
      }
      this.find(".changes").replaceChildren(...(moment.changes ?? []).map((change) => element("li", "", change)));
      this.find(".ending").textContent = next ? "" : this.root.dataset.ending;
    }

    showRegisters(previous, { registers }) {
      this.find(".registers").replaceChildren(...this.run.registers.map((name, index) => {
        const changed = previous && previous.registers[index] !== registers[index];
        return element("div", changed ? "written" : "", element("dt", "", name), element("dd", "", registers[index]));
      }));
    }

    showOutput(moments) {
      const bytes = Uint8Array.from(moments.map(({ printed }) => printed ?? "").join(""), (c) => c.charCodeAt(0));
      const output = this.find(".output pre");
      output.textContent = new TextDecoder().decode(bytes);
      output.scrollTop = output.scrollHeight;
    }
  }

  const steppers = [...document.querySelectorAll(".stepper")].map((root) => new Stepper(root));
  // The keys go to the stepper that was last touched.
  let active = steppers[0];
  const follow = () => { active = steppers.find((stepper) => stepper.follow(location.hash)) ?? active; };
  for (const stepper of steppers) {
    for (const event of ["pointerdown", "focusin"]) stepper.root.addEventListener(event, () => { active = stepper; });
  }
  addEventListener("hashchange", follow);
  addEventListener("resize", () => steppers.forEach((stepper) => stepper.fit()));
  addEventListener("keydown", (event) => {
    const elsewhere = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || event.target.matches("input");
    if (!active || !KEYS[event.key] || elsewhere) return;
    event.preventDefault();
    active.go(KEYS[event.key]);
  });
  follow();
})();
