        .define DRIVER _c64_ramcart_emd
        .include "../cbm/ramcart.inc"
