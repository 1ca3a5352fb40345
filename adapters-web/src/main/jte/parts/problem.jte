@import dev.storekey.adapters.web.console.page.ProblemWords
@import dev.storekey.adapters.web.http.input.Form
@import dev.storekey.adapters.web.http.problem.Problem
@param Problem problem
@if(problem != null)
  <p class="notice bad" role="alert">
    ${ProblemWords.of(problem)}
    @if(!problem.extension(Form.SWITCHED).isEmpty())
      <a href="/accounts">Switch back</a>
    @endif
  </p>
@endif
