;;; emacs.el --- fix two findings, add the third to the workspace's words, and save  -*- lexical-binding: t -*-
(package-initialize)
(require 'eglot)
(require 'cl-lib)

(add-to-list 'eglot-server-programs `(text-mode ,(getenv "NODE") ,(getenv "SPELLSENSE") "lsp" "--stdio"))
(find-file "trip.txt")
(apply #'eglot--connect (eglot--guess-contact))

(defun spellsense-findings (count)
  "Wait until there are COUNT findings, and return them in order."
  (eglot--signal-textDocument/didChange)
  (cl-loop repeat 300
           do (accept-process-output nil 0.1) (flymake-start)
           when (= (length (flymake-diagnostics)) count)
           return (sort (flymake-diagnostics) (lambda (a b) (< (flymake-diagnostic-beg a) (flymake-diagnostic-beg b))))
           finally (error "Expected %d findings, not %d" count (length (flymake-diagnostics)))))

(cl-loop for title in '("Change to" "Change to" "Add to workspace words")
         for count downfrom 3
         do (let ((finding (car (spellsense-findings count)))
                  (wanted title)
                  ;; As if by keyboard: a batch run otherwise asks for a pop-up menu.
                  (last-nonmenu-event t))
              (cl-letf (((symbol-function 'completing-read)
                         (lambda (_prompt items &rest _) (car (cl-find-if (lambda (item) (string-prefix-p wanted (car item))) items)))))
                (eglot-code-actions (flymake-diagnostic-beg finding) (flymake-diagnostic-end finding) nil t))))
(spellsense-findings 0)
(save-buffer)
