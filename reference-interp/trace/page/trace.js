// Shows one event of the trace at a time. The data is that of `--format jsonl`, with a picture for each event.
"use strict";
const byId = (id) => document.getElementById(id);
const { about, boxes, events } = JSON.parse(byId("trace").textContent);
const lines = about.source.replace(/\n$/, "").split("\n");
let present = 0;
let marked = [];

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

const code = (text) => element("code", "", text);
const scopeOf = (value) => Math.max(0, ...(value.into ?? []).map((target) => target.scope));
const withScope = (value) => [code(value.text), value.into ? ` (scope ${scopeOf(value)})` : ""];

function wordsFor(event) {
  switch (event.event) {
    case "step": return [`Elaborate the ${event.construct}`];
    case "yield": return [`The ${event.construct} yields `, code(event.value.text)];
    case "establish":
      return [`Establish ${event.id}${event.routine ? ` for ${event.routine}` : ""}`,
              `${event.around ? ` around ${event.around}` : ""}, `,
              `${event.local ? "local" : "nonlocal"}, of scope ${event.scope}`];
    case "leave": return [`Leave ${event.environ}`];
    case "ascribe": return ["Ascribe ", code(event.value?.text ?? ""), " to ", code(event.indicator ?? "")];
    case "assign": return ["Assign ", code(event.value.text), " to ", code(event.destination.text)];
    case "output": return ["Write ", code(JSON.stringify(event.output))];
    default:
      return [`Undefined: ${event.message}`, ...(event.value ? [": ", ...withScope(event.value)] : []),
              ...(event.destination ? [" to ", ...withScope(event.destination)] : [])];
  }
}

function showEvent(event) {
  const section = event.section ? [element("span", "section", about.definition + event.section)] : [];
  const elsewhere = event.file ? [` (in ${event.file}, line ${event.line})`] : [];
  byId("event").replaceChildren(...section, ...wordsFor(event), ...elsewhere);
  byId("event").className = byId("source").className = event.event;
}

function markSource(event) {
  const source = byId("source");
  for (const i of marked) source.children[i].textContent = lines[i];
  marked = [];
  if (!event.line || event.file) return;
  for (let line = event.line; line <= Math.min(event.end_line, lines.length); ++line) {
    const characters = Array.from(lines[line - 1]);
    const begin = line === event.line ? event.column - 1 : Math.max(0, characters.findIndex((c) => c.trim()));
    const end = line === event.end_line ? event.end_column - 1 : characters.length;
    const part = (from, to) => characters.slice(from, to).join("");
    source.children[line - 1].replaceChildren(part(0, begin), element("mark", "", part(begin, end)), part(end));
    marked.push(line - 1);
  }
  if (marked.length) bringIntoView(source, source.children[marked[0]]);
}

function bringIntoView(pane, child) {
  const above = child.getBoundingClientRect().top - pane.getBoundingClientRect().top;
  if (above < 0 || above + child.offsetHeight > pane.clientHeight) pane.scrollTop += above - pane.clientHeight / 3;
}

function boxElement(box) {
  const isEnviron = "local" in box;
  const facts = [box.routine, `scope ${box.scope}`, isEnviron ? (box.local ? "local" : "nonlocal") : "generated",
                 box.line && `line ${box.line}`, box.left && "left"];
  const rows = box.locale.map((row) =>
    element("div", "", element("span", "mode", row.mode), ` ${row.indicator} ${row.variable ? "refers to" : "="} `,
            row.value.text));
  const name = element("div", "name", element("b", "", box.id), " ",
                       element("span", "about", facts.filter(Boolean).join(", ")));
  return element("div", `box ${isEnviron ? "environ" : "variable"} ${box.left ? "left" : ""}`, name, ...rows);
}

function svg(tag, attributes) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

// An arrow between two rows, on the left side of the boxes if `side` is -1 and on the right if it is 1.
function drawArrow(from, to, side, className) {
  const canvas = byId("canvas").getBoundingClientRect();
  const [[x, y1], [, y2]] = [from, to].map((row) => {
    const at = row.getBoundingClientRect();
    return [(side < 0 ? at.left : at.right) - canvas.left + side, at.top - canvas.top + 10];
  });
  const bulge = x + side * Math.min(side < 0 ? 36 : 76, 26 + Math.abs(y2 - y1) / 4);
  const base = x + side * 8;
  const arrow = svg("g", { class: className });
  arrow.append(svg("path", { d: `M${x},${y1 + 3} C${bulge},${y1 + 3} ${bulge},${y2 - 2} ${base},${y2 - 2}` }),
               svg("path", { class: "head", d: `M${x},${y2 - 2} L${base},${y2 - 7} V${y2 + 3} Z` }));
  byId("arrows").append(arrow);
}

// The value that is yielded, or that cannot be assigned, is in no locale, so it is given a row.
function rowForValue(event, rowAt) {
  const destination = rowAt(event.destination?.into?.[0]);
  if (event.event === "assign") destination?.classList.add("changed");
  if (!event.value?.into || !["yield", "undefined"].includes(event.event)) return null;
  if (destination) {
    const attempt = element("div", "", `cannot be assigned ${event.value.text}`);
    destination.append(attempt);
    return destination;
  }
  const row = element("div", "", element("span", "mode", "yield "), event.value.text);
  // One that outlives its environ is put above that, where it is yielded.
  const newest = event.value.into.find((target) => target.scope === scopeOf(event.value));
  const outlived = event.event === "undefined" ? rowAt(newest)?.parentNode : null;
  byId("boxes").insertBefore(element("div", "box yield", row), outlived ?? null);
  return row;
}

function drawPicture(event) {
  const shown = new Map((event.picture ?? []).map((n) => [boxes[n].id, { box: boxes[n], made: boxElement(boxes[n]) }]));
  byId("boxes").replaceChildren(...Array.from(shown.values(), ({ made }) => made));
  byId("arrows").replaceChildren();
  const rowAt = (target) => shown.get(target?.id)?.made.children[(target.row ?? -1) + 1];
  const here = shown.get(event.environ);
  for (let link = here; link; link = shown.get(link.box.around)) link.made.classList.add("chain");
  here?.made.classList.add("present");
  if (event.event === "ascribe")
    here?.made.children[here.box.locale.findIndex((row) => row.indicator === event.indicator) + 1].classList.add("changed");

  const arrowsFrom = (row, value, className) => {
    for (const target of value.into ?? []) if (rowAt(target)) drawArrow(row, rowAt(target), 1, className);
  };
  const valueRow = rowForValue(event, rowAt);
  const isNewer = valueRow && event.event === "undefined" &&
                  (!event.destination || scopeOf(event.value) > scopeOf(event.destination));
  if (isNewer) {
    valueRow.classList.add("newer");
    for (const target of event.value.into)
      if (target.scope === scopeOf(event.value)) shown.get(target.id)?.made.classList.add("outlived");
  }
  for (const { box, made } of shown.values()) {
    const around = rowAt({ id: box.around });
    if (around) drawArrow(made.firstChild, around, -1, made.classList.contains("chain") ? "chain" : "");
    box.locale.forEach((row, i) => arrowsFrom(made.children[i + 1], row.value, ""));
  }
  if (valueRow) arrowsFrom(valueRow, event.value, isNewer ? "newer" : "");
  if (here) bringIntoView(byId("picture"), valueRow ?? here.made.firstChild);
}

function go(to) {
  present = Math.max(0, Math.min(events.length - 1, to));
  const soFar = events.slice(0, present + 1);
  const event = events[present];
  showEvent(event);
  markSource(event);
  drawPicture(soFar.findLast((earlier) => earlier.event !== "output") ?? event);
  byId("output").textContent = soFar.map((earlier) => earlier.output ?? "").join("");
  byId("output").scrollTop = byId("output").scrollHeight;
  byId("slider").value = present + 1;
  byId("count").textContent = `${present + 1} of ${events.length}`;
  byId("first").disabled = byId("back").disabled = present === 0;
  byId("next").disabled = byId("over").disabled = byId("phrase").disabled = byId("last").disabled =
    present === events.length - 1;
}

const nextWhere = (wanted) => events.findIndex((event, i) => i > present && wanted(event));

// Where a language marks no phrases, the first step on each line stands for one.
const steps = events.filter((event) => event.event === "step");
const phrases = new Set(steps.some((step) => step.phrase) ? steps.filter((step) => step.phrase)
                                                          : steps.filter((step, i) => step.line !== steps[i - 1]?.line));

const moves = {
  first: () => go(0),
  back: () => go(present - 1),
  next: () => go(present + 1),
  over() {
    const { depth = Infinity } = events[present];
    const past = nextWhere((event) => event.depth <= depth || event.event === "undefined");
    go(past < 0 ? events.length : past);
  },
  phrase() {
    const next = nextWhere((event) => phrases.has(event) || event.event === "undefined");
    go(next < 0 ? events.length : next);
  },
  phraseBack: () => go(events.findLastIndex((event, i) => i < present && phrases.has(event))),
  last: () => go(events.length),
};

function goToLine(line) {
  const isThere = (event) => event.line === line && !event.file;
  const found = [nextWhere(isThere), events.findIndex(isThere)].find((i) => i >= 0);
  if (found !== undefined) go(found);
}

// The address may end in #N for the Nth event. Otherwise the page opens at what is undefined, or at the start.
function eventAskedFor() {
  const asked = Number(location.hash.slice(1));
  return Number.isInteger(asked) && asked > 0 ? asked - 1 : events.findIndex((event) => event.event === "undefined");
}

function start() {
  const { verdict, message, omitted } = about.end;
  byId("title").textContent = about.file;
  byId("verdict").className = verdict;
  byId("verdict").textContent = verdict + (verdict === "limit" ? `: ${message}` : "") +
                                (omitted ? `; ${omitted} more events are left out (see --max-events and --lines)` : "");
  for (const [i, line] of lines.entries()) {
    byId("source").append(element("div", "", line));
    byId("source").lastChild.onclick = () => goToLine(i + 1);
  }
  if (!events.length) {
    byId("event").textContent = "Nothing is elaborated in the lines that were asked for.";
    document.querySelector("nav").remove();
    return;
  }
  for (const [id, move] of Object.entries(moves)) byId(id)?.addEventListener("click", move);
  byId("slider").max = events.length;
  byId("slider").oninput = () => go(byId("slider").value - 1);
  const keys = { Home: "first", ArrowLeft: "back", ArrowRight: "next", ArrowDown: "over", PageDown: "phrase",
                 PageUp: "phraseBack", End: "last" };
  document.onkeydown = (press) => {
    if (!keys[press.key] || press.altKey || press.ctrlKey || press.metaKey) return;
    press.preventDefault();
    moves[keys[press.key]]();
  };
  window.onresize = () => go(present);
  window.onhashchange = () => go(eventAskedFor());
  go(eventAskedFor());
}

start();
