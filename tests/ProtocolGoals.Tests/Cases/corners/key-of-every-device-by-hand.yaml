# Every device signs with the maker's key, which its role does not list.
protocol: group-key-by-hand
roles:
  Device:
    self: d
    vars: { d: name, s: name, maker: name, n: nonce }
    trace:
      - recv: n
      - send: sign(n, d, s, sk(maker))
  Server:
    self: s
    vars: { d: name, s: name, maker: name, n: nonce }
    knows: [maker]
    fresh: [n]
    trace:
      - send: n
      - recv: sign(n, d, s, sk(maker))
