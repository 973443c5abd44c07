# Source: a code sent by text message, checked as RFC 6238, section 5.2, requires.
#
# The repair of the one-time-code example: the server overwrites its record in the same step as
# it reads it. A stored value leads to at most one such step, so a replay finds nothing.
#
# Left out: expiry, and guessing. Whoever sees the code can still race the user to the server.
protocol: one-time-code-recorded
description: A login code whose use is recorded
roles:
  Issue:
    self: s
    vars: { s: name, u: name, code: nonce, old: mesg, record: locn, sms: chan }
    fresh: [code]
    confidential: [sms]
    trace:
      - load: old at record
      - store: ("unused", s, u, code) at record
      - send: (s, u, code) over sms
  User:
    self: u
    vars: { s: name, u: name, code: nonce, sms: chan }
    trace:
      - recv: (s, u, code) over sms
      - send: (u, code)
  Verify:
    self: s
    vars: { s: name, u: name, code: nonce, record: locn }
    gen-st: [("unused", s, u, code)]
    trace:
      - recv: (u, code)
      - load: ("unused", s, u, code) at record
      - store: ("used", s, u) at record
      - send: ("welcome", u)
goals:
  user-presented-the-code:
    if: Verify4(n, s = s, u = u, code = code)
    then: exists m. User2(m, s = s, u = u, code = code)
  code-is-used-once:
    if: Verify4(n, code = code) and Verify4(n2, code = code)
    then: Col(n, n2)
# No user is dishonest, and the server locks its record.
accept: [NoDishonestPeer, AtomicStep]
