# Source: a code sent by text message. RFC 6238, section 5.2, has the requirement that it breaks:
# a verifier must not accept a code for a second time.
#
# The server looks the code up and leaves its record as it was. Only the user can be the first
# to present the code, but whoever sees that can present it again.
#
# Left out: expiry, and guessing. The text message is taken to be confidential.
protocol: one-time-code
description: A login code with no record of its use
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
      - send: ("welcome", u)
goals:
  user-presented-the-code:
    if: Verify3(n, s = s, u = u, code = code)
    then: exists m. User2(m, s = s, u = u, code = code)
  code-is-used-once:
    if: Verify3(n, code = code) and Verify3(n2, code = code)
    then: Col(n, n2)
    expect: violated
# No user is dishonest.
accept: [NoDishonestPeer]
