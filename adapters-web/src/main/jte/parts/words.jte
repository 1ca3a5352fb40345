@import dev.storekey.adapters.web.console.audit.Word
@import java.util.List
@param List<Word> words
<%-- On one line, since any white space here would show between the words. --%>@for(Word word : words)@if(word.kind() == Word.Kind.FIXED)${word.text()}@else<bdi class="${word.kind() == Word.Kind.LOOKED_UP ? "present" : null}">${word.text()}</bdi>@endif@endfor