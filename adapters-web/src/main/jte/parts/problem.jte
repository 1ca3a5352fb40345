@import dev.storekey.adapters.web.http.Problem
@param Problem problem
@if(problem != null)
  <p class="notice bad" role="alert">${problem.detail()}</p>
@endif
