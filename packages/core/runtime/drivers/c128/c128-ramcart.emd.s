        .define DRIVER _c128_ramcart_emd
        .include "../cbm/ramcart.inc"
