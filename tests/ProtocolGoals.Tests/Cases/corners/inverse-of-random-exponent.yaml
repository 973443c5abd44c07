# The inverse of a random exponent is an exponent of any kind.
protocol: inverse-of-random-exponent
roles:
  A:
    vars: {x: rndx}
    fresh: [x]
    trace:
      - send: x
goals:
  power: {if: "A1(n, x = x) and u = x^-1 and Lsn(m, hash(u))", then: false}
  quotient: {if: "A1(n, x = x) and u = 1/x and Lsn(m, hash(u))", then: false}
  exists-power: {if: "A1(n, x = x)", then: "exists u. u = x^-1"}
  exists-quotient: {if: "A1(n, x = x)", then: "exists u. u = 1/x"}
