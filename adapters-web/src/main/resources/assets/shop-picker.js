// Makes a long list of shops searchable. Without it, the list is still a list of checkboxes.

for (const tools of document.querySelectorAll("[data-shop-tools]")) {
  const search = tools.querySelector("input");
  const status = tools.querySelector("[role=status]");
  const boxes = [...tools.parentElement.querySelectorAll("[name=shops]")];
  const shown = () => boxes.filter((box) => !box.parentElement.hidden);

  const update = () => {
    const wanted = search.value.trim().toLowerCase();
    for (const box of boxes) box.parentElement.hidden = !box.value.includes(wanted);
    const ticked = boxes.filter((box) => box.checked).length;
    status.textContent = `${ticked} of ${boxes.length} ticked${wanted ? `, ${shown().length} found` : ""}`;
  };

  for (const button of tools.querySelectorAll("[data-tick]")) {
    button.addEventListener("click", () => {
      for (const box of shown()) box.checked = button.dataset.tick === "all";
      update();
    });
  }
  // Enter would send the form, with the choice half made.
  search.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  tools.parentElement.addEventListener("input", update);
  tools.hidden = false;
  update();
}
