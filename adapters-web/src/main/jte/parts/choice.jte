@param String name
@param String value
@param String chosen
@param String title
@param String hint
<label class="choice">
  <input type="radio" name="${name}" value="${value}" checked="${value.equals(chosen)}" required>
  <span><strong>${title}</strong> <span class="muted small">${hint}</span></span>
</label>
