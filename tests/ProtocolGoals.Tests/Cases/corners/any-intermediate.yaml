# Anybody whom the root has certified can act as an intermediate authority.
protocol: any-intermediate
roles:
  Root:
    self: root
    vars: { root: name, x: name }
    trace: [ {recv: x}, {send: 'sign(x, vk(x), sk(root))'} ]
  Issuer:
    self: ica
    vars: { ica: name, s: name, root: name }
    trace: [ {send: ica}, {recv: 'sign(ica, vk(ica), sk(root))'}, {recv: s}, {send: 'sign(ica, vk(ica), sk(root)), sign(s, pk(s), sk(ica))'} ]
  Client:
    self: c
    vars: { c: name, s: name, ica: name, root: name, k: akey, m: text }
    knows: [vk(root), s]
    fresh: [m]
    trace: [ {send: s}, {recv: 'sign(ica, vk(ica), sk(root)), sign(s, k, sk(ica))'}, {send: 'enc(m, k)'} ]
standard: true
