# The hypothesis happens only if a value hides in a message of unknown form.
protocol: settled-open-choice
roles:
  Init:
    vars: { n: nonce, a: name, c: chan }
    fresh: [n]
    confidential: [c]
    trace:
      - send: (n, a) over c
      - recv: n
  Relay:
    vars: { x: mesg, y: nonce, c: chan }
    trace:
      - recv: x over c
      - send: y
goals:
  weak:
    if: Init2(i, n = n)
    then: exists r. Relay2(r, y = n)
  strong:
    if: Init2(i, n = n, a = a, c = c) and Relay2(r, x = (n, a), y = n, c = c)
    then: false
