# The password is unguessable by a statement.
protocol: pw-rule
roles:
  C: { self: c, vars: {c: name, s: name, n: nonce, pw: text}, knows: [pw], assume: ["Pnon(pw)"], trace: [ {recv: n}, {send: "hash(c, s, n, pw)"} ] }
  S: { self: s, vars: {c: name, s: name, n: nonce, pw: text}, knows: [pw], assume: ["Pnon(pw)"], fresh: [n], trace: [ {send: n}, {recv: "hash(c, s, n, pw)"} ] }
goals:
  auth: { if: "S2(z, c = c, s = s, n = n)", then: "exists m. C2(m, c = c, s = s, n = n)" }
