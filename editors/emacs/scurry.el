;;; scurry.el --- Squirrel through Scurry, for Eglot and dap-mode  -*- lexical-binding: t -*-

;;; Commentary:
;; Load this file from your init file, with the `scurry' launcher on the PATH.
;; Then use M-x eglot, and M-x dap-debug.

;;; Code:

(require 'js)

(define-derived-mode squirrel-mode js-mode "Squirrel"
  "Major mode for Squirrel, which looks enough like JavaScript to borrow its mode.")

(add-to-list 'auto-mode-alist '("\\.nut\\'" . squirrel-mode))

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '(squirrel-mode "scurry" "lsp")))

(defun scurry-debug-configuration (configuration)
  "Complete CONFIGURATION for dap-mode, running the current file by default."
  (append configuration
          (list :dap-server-path '("scurry" "dap"))
          (unless (or (plist-get configuration :program)
                      (equal (plist-get configuration :request) "attach"))
            (list :program (buffer-file-name)))))

(with-eval-after-load 'dap-mode
  (require 'dap-ui) ; dap-mode 0.7 fails on exception filters without it.
  (dap-register-debug-provider "squirrel" #'scurry-debug-configuration)
  (dap-register-debug-template
   "Squirrel: run the open file"
   (list :type "squirrel" :request "launch" :name "Squirrel: run the open file")))

(provide 'scurry)
;;; scurry.el ends here
