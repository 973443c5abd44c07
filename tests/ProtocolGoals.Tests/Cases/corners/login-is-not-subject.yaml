# The login is not compared with the subject of the certificate.
protocol: login-is-not-subject
roles:
  User:
    self: u
    vars: { u: name, s: name, n: nonce, ca: name }
    knows: ['sign(u, vk(u), sk(ca))']
    trace: [ {recv: n}, {send: 'u, sign(u, vk(u), sk(ca)), sign(u, s, n, sk(u))'} ]
  Site:
    self: s
    vars: { login: name, subject: name, s: name, n: nonce, ca: name }
    knows: [vk(ca)]
    fresh: [n]
    trace: [ {send: n}, {recv: 'login, sign(subject, vk(subject), sk(ca)), sign(login, s, n, sk(subject))'} ]
standard: true
