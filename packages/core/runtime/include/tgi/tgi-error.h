/* What tgi_geterror returns. */
#ifndef _TGI_ERROR_H
#define _TGI_ERROR_H

#define TGI_ERR_OK 0
#define TGI_ERR_NO_DRIVER 1
#define TGI_ERR_CANNOT_LOAD 2
#define TGI_ERR_INV_DRIVER 3
#define TGI_ERR_INV_MODE 4
#define TGI_ERR_INV_ARG 5
#define TGI_ERR_INV_FUNC 6
#define TGI_ERR_INV_FONT 7
#define TGI_ERR_NO_RES 8
#define TGI_ERR_INSTALLED 9

#endif
