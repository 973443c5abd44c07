# One goal assumes the channel of one run confidential. Another run may use any channel.
protocol: password-on-open-channel
roles:
  User:
    vars: { pw: text, n: nonce, ch: chan }
    trace:
      - recv: n
      - send: hash(pw, n) over ch
  Serv:
    vars: { pw: text, n: nonce, ch: chan }
    fresh: [n]
    trace:
      - send: n
      - recv: hash(pw, n) over ch
goals:
  with-tls:
    if: User2(z, pw=pw, ch=ch) and Conf(ch) and Pnon(pw) and Lsn(m, pw)
    then: false
  without-tls:
    if: User2(z, pw=pw) and Pnon(pw) and Lsn(m, pw)
    then: false
