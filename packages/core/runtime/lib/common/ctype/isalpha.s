; int isalnum(int c);  int isalpha(int c);  int isupper(int c);  int islower(int c);

        .import __in_class
        .export _isalnum, _isalpha, _isupper, _islower

_isalnum:
        cmp     #'0'
        bcc     _isalpha
        cmp     #'9'+1
        bcc     done
_isalpha:
        cmp     #'a'
        bcc     _isupper
        cmp     #'z'+1
        bcc     done
_isupper:
        sec
        sbc     #'A'
        jmp     letter
_islower:
        sec
        sbc     #'a'
letter: cmp     #26
done:   jmp     __in_class
