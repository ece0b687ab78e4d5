// A control for each variable. A maker takes the holder, the variable, its Speller and a function that sets it,
// and returns a function that shows a value.

/** A variable's values in the language on show. */
class Speller {
  constructor(variable, design, language) {
    const inLanguage = (texts) => texts[language] ?? texts[0];
    this.variable = variable;
    this.unit = inLanguage(variable.unit);
    this.decimalMark = inLanguage(design.decimalMark) || ".";
    this.labels = variable.labels.map((texts, index) => inLanguage(texts) || this.digits(variable.min + index));
  }

  digits(number) {
    return spellNumber(number, this.variable, this.decimalMark);
  }

  whole(value) {
    if (typeof value !== "number") return `“${value}”`;
    return this.labels[value - this.variable.min] ?? `${this.digits(value)} ${this.unit}`.trim();
  }
}

function makeSwitch(holder, variable, speller, set) {
  const button = add(holder, "button", { class: "switch", role: "switch", "aria-label": variable.name });
  button.addEventListener("click", () => set(button.getAttribute("aria-checked") === "true" ? 0 : 1));
  return (value) => button.setAttribute("aria-checked", value !== 0);
}

function makeSegments(holder, variable, speller, set) {
  const group = add(holder, "div", { class: "segments", role: "group", "aria-label": variable.name });
  const buttons = speller.labels.map((label) => add(group, "button", {}, label));
  buttons.forEach((button, index) => button.addEventListener("click", () => set(variable.min + index)));
  return (value) => buttons.forEach((each, index) => each.setAttribute("aria-pressed", variable.min + index === value));
}

function makeSelect(holder, variable, speller, set) {
  const select = add(holder, "select", { class: "field", "aria-label": variable.name || holder.ariaLabel });
  speller.labels.forEach((label) => add(select, "option", {}, label));
  select.addEventListener("change", () => set(variable.min + select.selectedIndex));
  return (value) => (select.selectedIndex = value - variable.min);
}

function makeNumber(holder, variable, speller, set) {
  const { name, min, max, step } = variable;
  const box = add(holder, "label", { class: "field" });
  const field = add(box, "input", { "aria-label": name, autocomplete: "off" });
  field.style.width = `${Math.max(3, speller.digits(min).length, speller.digits(max).length) + 0.5}ch`;
  if (speller.unit) add(box, "span", {}, speller.unit);
  const slider = add(holder, "input", { type: "range", min, max, step, "aria-label": name });
  let shown;
  const show = (value) => {
    shown = value;
    field.value = speller.digits(value);
    slider.value = value;
    slider.setAttribute("aria-valuetext", speller.whole(value));
    setShare(slider, (value - min) / Math.max(1, max - min));
  };
  slider.addEventListener("input", () => set(slider.valueAsNumber));
  field.addEventListener("change", () => set(parseNumber(field.value, variable, speller.decimalMark) ?? shown));
  return show;
}

function makeText(holder, variable, speller, set) {
  const field = add(holder, "input", { class: "field", "aria-label": variable.name, autocomplete: "off" });
  field.addEventListener("input", () => set(field.value));
  return (value) => {
    if (field.value !== value) field.value = value;
  };
}

function makeList(holder, variable, speller, set) {
  const area = add(holder, "textarea", { class: "field", rows: 4, spellcheck: false, "aria-label": variable.name });
  const rows = () => (area.value === "" ? [] : area.value.replace(/\n$/, "").split("\n"));
  area.addEventListener("input", () => set(rows()));
  return (value) => {
    if (rows().join("\n") !== value.join("\n")) area.value = value.join("\n");
  };
}

function makerFor(variable, { labels }) {
  if (variable.type === "text") return makeText;
  if (variable.type === "list") return makeList;
  if (variable.type === "flag") return makeSwitch;
  if (labels.length <= variable.max - variable.min) return makeNumber;
  const mostLetters = variable.type === "language" ? 32 : 14;
  return labels.length <= 4 && labels.join("").length <= mostLetters ? makeSegments : makeSelect;
}

class Values {
  /** `set` takes an id and a value. */
  constructor(design, set) {
    this.design = design;
    this.values = [];
    this.controls = design.variables.map((variable, id) => ({
      holder: id === design.languageId ? byId("languages") : this.addRow(variable),
      set: (value) => set(id, value),
    }));
  }

  addRow(variable) {
    const list = byId(variable.isSetting ? "settings" : "readings");
    list.parentElement.hidden = false;
    return add(list, "div", { class: "variable", "data-variable": variable.name });
  }

  spellerOf(id) {
    return new Speller(this.design.variables[id], this.design, this.language);
  }

  /** Only controls whose words differ are made anew, so the others keep the focus. */
  speak(language) {
    if (language === this.language) return;
    this.language = language;
    this.controls.forEach((control, id) => {
      const speller = this.spellerOf(id);
      const words = JSON.stringify([speller.unit, speller.labels, speller.digits(0)]);
      if (words === control.words) return;
      control.words = words;
      control.show = this.fill(control, speller);
      control.show(this.values[id]);
    });
  }

  fill({ holder, set }, speller) {
    const variable = speller.variable;
    const isLanguage = variable.type === "language";
    if (isLanguage && speller.labels.length < 2) return () => {};
    holder.replaceChildren();
    if (!isLanguage) add(holder, "span", { class: "name" }, variable.name);
    const show = makerFor(variable, speller)(holder, variable, speller, set);
    if (!isLanguage && variable.note) add(holder, "p", { class: "note" }, variable.note);
    return show;
  }

  show(id, value) {
    this.values[id] = value;
    this.controls[id].show?.(value);
  }
}
