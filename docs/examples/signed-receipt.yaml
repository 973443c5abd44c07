# Source: our own, to show protocols that share keys.
#
# A user confirms a letter by signing its number and sender. Alone, this is secure. But the user
# signs any number that arrives, with the key that signed-login also uses, and so breaks that.
#
# Left out: certificates. Everyone knows the right public key for each name.
protocol: signed-receipt
description: Secure alone, but breaks signed-login when joined with it
parties: { Sender: b, User: a }
fresh: { b: { id: nonce, letter: text } }
messages:
  - b -> a: enc(id, letter, b, pk(a))
  - a -> b: sign(id, b, sk(a))
goals:
  delivery:
    if: Sender2(n, a = a, b = b, id = id, letter = letter) and Non(sk(a)) and Non(inv(pk(a)))
    then: exists m. User2(m, a = a, b = b, id = id, letter = letter)
