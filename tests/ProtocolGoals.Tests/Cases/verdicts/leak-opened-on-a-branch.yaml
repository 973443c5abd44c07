# The adversary may have chosen v, which only a longer branch goes on to receive.
protocol: leak-other-branch
roles:
  Rec:
    vars: { v: nonce }
    trace:
      - recv: hash(v)
  Rec-open:
    vars: { v: nonce }
    trace:
      - recv: hash(v)
      - recv: v
  Commit:
    vars: { v: nonce }
    trace:
      - send: hash(v)
      - send: v
goals:
  plain: { if: "Rec1(n, v = v)", then: "exists m. Commit1(m)", expect: violated }
  leak: { if: "Rec1(n, v = v) and RevealedAfter(v, n)", then: "exists m. Commit1(m)", expect: violated }
  leak-open: { if: "Rec-open1(n, v = v) and RevealedAfter(v, n)", then: "exists m. Commit1(m)", expect: violated }
