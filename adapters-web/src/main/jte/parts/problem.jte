@import dev.storekey.adapters.web.http.problem.Problem
@param Problem problem
@if(problem != null)
  <p class="notice bad" role="alert">${problem.detail()}</p>
@endif
