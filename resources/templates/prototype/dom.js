// The scripts of the page are joined in the order of core/export/prototype/prototype.cpp.
"use strict";

const byId = (id) => document.getElementById(id);

/** Appends a new element. A design's words reach the page only through here and textContent, as text. */
function add(parent, tag, attributes = {}, text = "") {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return parent.appendChild(element);
}

/** Leaves the element alone if it has that text, so that a screen reader does not repeat it. */
function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** For a style that fills so much of the element. */
function setShare(element, share) {
  element.style.setProperty("--share", `${100 * Math.min(1, Math.max(0, share))}%`);
}
