@param String id
@param String label
@param String text
<div class="stack tight">
  <h2>${label}</h2>
  <div class="copy">
    <code id="${id}">${text}</code>
    <button type="button" data-copy="${id}" aria-label="Copy: ${label}" aria-live="polite">Copy</button>
  </div>
</div>
