@import java.util.Map
@param Map<String, String> fields
@param String button
<input type="hidden" name="confirmed" value="yes">
@for(var field : fields.entrySet())
  @if(!field.getKey().equals("do"))
    <input type="hidden" name="${field.getKey()}" value="${field.getValue()}">
  @endif
@endfor
<div class="row">
  <button class="primary" name="do" value="${fields.get("do")}">${button}</button>
  <button name="do" value="edit">Back to the editor</button>
</div>
