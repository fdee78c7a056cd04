// Searches the cases of the conformance report, shows those of one kind, and opens the one that a link names.
const search = document.getElementById("search");
const kind = document.getElementById("kind");
const cases = [...document.querySelectorAll(".case")];
const texts = cases.map((one) => one.textContent.toLowerCase());
let kindIsChosen = false;

function showCases() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  if (!kindIsChosen) kind.value = words.length > 0 ? "all" : "notable";
  cases.forEach((one, index) => {
    const isOfKind = kind.value === "all" || one.dataset.kinds.split(" ").includes(kind.value);
    one.hidden = !isOfKind || !words.every((word) => texts[index].includes(word));
  });
  for (const part of document.querySelectorAll(".part")) part.hidden = !part.querySelector(".case:not([hidden])");
  const shown = cases.filter((one) => !one.hidden).length;
  document.getElementById("shown").textContent = `${shown} of ${cases.length} cases`;
}

function followLink() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (!target) return;
  if (target.hidden) {
    search.value = "";
    kind.value = "all";
    kindIsChosen = true;
    showCases();
  }
  target.open = true;
  target.scrollIntoView();
}

search.addEventListener("input", showCases);
kind.addEventListener("change", () => {
  kindIsChosen = true;
  showCases();
});
window.addEventListener("hashchange", followLink);
showCases();
followLink();
