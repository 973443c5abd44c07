# The server encrypts for whichever auditor the request names.
protocol: received-auditor
parties: { C: c, S: s }
vars: { auditor: name }
fresh: { s: [log] }
messages:
  - c -> s: auditor
  - s -> c: enc(log, pk(auditor))
---
# The same by hand, and with only the auditor's key in the request.
protocol: received-auditor-key
roles:
  C:
    self: c
    vars: { c: name, auditor: name }
    trace:
      - send: pk(auditor)
  S:
    self: s
    vars: { s: name, auditor: name, log: nonce }
    fresh: [log]
    always-uncompromised: [inv(pk(auditor))]
    trace:
      - recv: pk(auditor)
      - send: enc(log, pk(auditor))
---
# Here the server has the auditor's name from its start.
protocol: pinned-auditor
parties: { C: c, S: s }
vars: { auditor: name }
knows: { s: [auditor] }
fresh: { s: [log] }
messages:
  - c -> s: auditor
  - s -> c: enc(log, pk(auditor))
