# No message carries the time, which has a sort of its own.
protocol: clock-of-declared-sort
sorts: { timestamp: atom }
roles:
  Token:
    self: a
    vars: { a: name, b: name, t: timestamp, n: nonce }
    trace: [ {recv: "b, n"}, {send: "a, hash(a, b, t, n)"} ]
  Server:
    self: b
    vars: { a: name, b: name, t: timestamp, n: nonce }
    fresh: [n]
    trace: [ {send: "b, n"}, {recv: "a, hash(a, b, t, n)"} ]
standard: true
