@import dev.storekey.adapters.web.console.operator.OperatorViews
@import dev.storekey.adapters.web.console.page.Section
@param OperatorViews.MailQueue view
!{var state = view.state();}
@template.parts.page(title = "Mail", layout = view.layout(), section = Section.MAIL, body = @`
  <h1>Mail</h1>
  @if(state == null)
    <p class="card empty">Mail is off. Set <code>STOREKEY_SMTP_URL</code> and <code>STOREKEY_MAIL_FROM</code> to have invites, requests and warnings mailed.</p>
  @else
    <p class="notice ${state.failing().isEmpty() ? "good" : "warn"}" role="status">${state.waiting() == 0 ? "No mail is waiting." : "Mails waiting: " + state.waiting() + (state.more() ? " or more." : ".")}</p>
    <p class="muted">A mail that fails is tried for three days, unless the mail server says that its address does not exist.</p>
    @template.parts.notices(heading = "Failing", notices = state.failing(), when = "Next")
    @template.parts.notices(heading = "Given up on", notices = state.givenUp(), when = "Last")
  @endif
`)
