# A goal's variable is called g, in a model that has group elements.
protocol: goal-binds-g
roles:
  Admin:
    vars: {a: name, group: mesg, k: skey, x: rndx}
    fresh: [k, x]
    trace:
      - recv: group
      - send: (g^x, enc(k, hash(group, ltk(a, a))))
  Directory:
    vars: {a: name, group: text}
    trace:
      - recv: group
      - send: hash(group, ltk(a, a))
goals:
  secrecy: {if: "forall g: mesg. Admin2(n, a = a, group = g, k = k) and Non(ltk(a, a)) and Lsn(m, k)", then: false}
