;; A key that is the same in both directions lets a challenge be reflected, unless the answer names its maker.
(defprotocol mirror basic
  (defrole ask
    (vars (a b name) (n text))
    (trace (send n) (recv (enc n (bltk a b))))
    (uniq-orig n))
  (defrole answer
    (vars (me peer name) (n text))
    (trace (recv n) (send (enc n (bltk me peer))))))

(defskeleton mirror (vars (a b name)) (defstrand ask 2 (a a) (b b)) (non-orig (bltk b a)))

(defgoal mirror
  (forall ((z strd) (a b name))
    (implies (and (strand ask z 2 (a a) (b b)) (non (bltk a b)))
      (exists ((w strd)) (strand answer w 2)))))

(defprotocol named basic
  (defrole ask
    (vars (a b name) (n text))
    (trace (send n) (recv (enc n b (bltk a b))))
    (uniq-orig n))
  (defrole answer
    (vars (me peer name) (n text))
    (trace (recv n) (send (enc n me (bltk me peer))))))

(defgoal named
  (forall ((z strd) (a b name))
    (implies (and (strand ask z 2 (a a) (b b)) (non (bltk b a)))
      (exists ((w strd)) (strand answer w 2 (me b) (peer a))))))

(defskeleton named (vars (a b c name)) (defstrand ask 2 (a a) (b b)) (defstrand answer 2 (me c) (peer a)) (non-orig (bltk a b)))
