# Needham-Schroeder with a directory, in which every role calls its owner me.
protocol: directory-with-one-self
roles:
  Publish:
    self: me
    vars: {me: name, k: akey, dir: locn, old: mesg}
    fresh: [k, inv(k)]
    trace: [{send: k}, {load: old at dir}, {store: '("key", me, k) at dir'}]
  Init:
    self: me
    peers: {Resp: you}
    vars: {me: name, you: name, k: akey, ky: akey, dir: locn, dir2: locn, na: nonce, nb: nonce}
    fresh: [na]
    gen-st: ['("key", you, ky)', '("key", me, k)']
    trace: [{load: '("key", you, ky) at dir'}, {load: '("key", me, k) at dir2'}, {send: 'enc(na, me, ky)'}, {recv: 'enc(na, nb, k)'}, {send: 'enc(nb, ky)'}]
  Resp:
    self: me
    peers: {Init: you}
    vars: {me: name, you: name, k: akey, ky: akey, dir: locn, dir2: locn, na: nonce, nb: nonce}
    fresh: [nb]
    gen-st: ['("key", you, ky)', '("key", me, k)']
    trace: [{load: '("key", me, k) at dir2'}, {recv: 'enc(na, you, k)'}, {load: '("key", you, ky) at dir'}, {send: 'enc(na, nb, ky)'}, {recv: 'enc(nb, k)'}]
goals:
  secret: {if: 'Resp5(n, me = b, you = a, nb = nb) and Lsn(l, nb)', then: 'false'}
