/* A vector font, as a .tch file holds it after its header. */
#ifndef _TGI_VECTORFONT_H
#define _TGI_VECTORFONT_H

#define TGI_VF_FIRSTCHAR 0x20
#define TGI_VF_LASTCHAR 0x7E
#define TGI_VF_CCOUNT (TGI_VF_LASTCHAR - TGI_VF_FIRSTCHAR + 1)
#define TGI_VF_VERSION 0

typedef struct tgi_vectorfont_header {
    unsigned char magic[3], version;
    unsigned size;
} tgi_vectorfont_header;

struct tgi_vectorfont {
    /* tgi_gettextheight gives the last of these, scaled. */
    unsigned char top, baseline, bottom;
    unsigned char widths[TGI_VF_CCOUNT];
    /* In the file, offsets into vec_ops. */
    unsigned char *chars[TGI_VF_CCOUNT];
    /* Points, as x and y of 7 signed bits. The top bit of x ends the character; that of y draws a line to the point. */
    unsigned char vec_ops[1];
};

#endif
