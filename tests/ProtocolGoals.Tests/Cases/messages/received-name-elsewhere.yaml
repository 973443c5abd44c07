# The auditor is named in a message, beside a role with no owner, by way of a store, or under a rule.
protocol: auditor-with-role
roles:
  C:
    self: c
    vars: { c: name, auditor: name }
    trace:
      - send: auditor
  S:
    self: s
    vars: { s: name, auditor: name, log: nonce }
    fresh: [log]
    trace:
      - recv: auditor
      - send: enc(log, pk(auditor))
  Beacon:
    vars: { t: text }
    trace:
      - send: ("tick", t)
---
protocol: auditor-loaded
roles:
  Configure:
    self: s
    vars: { s: name, auditor: name, old: mesg, l: locn }
    trace:
      - recv: auditor
      - load: old at l
      - store: (s, auditor) at l
  S:
    self: s
    vars: { s: name, auditor: name, log: nonce, l: locn }
    fresh: [log]
    gen-st: ["(s, auditor)"]
    trace:
      - load: (s, auditor) at l
      - send: enc(log, pk(auditor))
---
protocol: auditor-assume
roles:
  C:
    self: c
    vars: { c: name, auditor: name }
    trace:
      - send: auditor
  S:
    self: s
    vars: { s: name, auditor: name, log: nonce }
    fresh: [log]
    assume: ["Non(inv(pk(auditor)))"]
    trace:
      - recv: auditor
      - send: enc(log, pk(auditor))
