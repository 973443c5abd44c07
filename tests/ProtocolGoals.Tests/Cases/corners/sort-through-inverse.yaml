# The other half of a key has the sort of that key.
protocol: sort-through-inverse
sorts: { token-key: akey }
roles:
  Store: { vars: { blob: mesg, j: skey, t: token-key }, trace: [recv: 'blob, j, t'] }
goals:
  symmetric: { if: 'Store1(n, j = j, blob = enc(m, k)) and k = inv(j)', then: 'false' }
  declared: { if: 'Store1(n, t = inv(k))', then: 'false' }
  equated: { if: 'Store1(n, j = j, blob = enc(m, k)) and k = j and Lsn(l, inv(k))', then: 'false' }
