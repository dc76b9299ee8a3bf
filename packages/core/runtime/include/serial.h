/* A serial port, through a driver. Each function returns a SER_ERR code. */
#ifndef _SERIAL_H
#define _SERIAL_H

#define SER_BAUD_45_5 0
#define SER_BAUD_50 1
#define SER_BAUD_75 2
#define SER_BAUD_110 3
#define SER_BAUD_134_5 4
#define SER_BAUD_150 5
#define SER_BAUD_300 6
#define SER_BAUD_600 7
#define SER_BAUD_1200 8
#define SER_BAUD_1800 9
#define SER_BAUD_2400 10
#define SER_BAUD_3600 11
#define SER_BAUD_4800 12
#define SER_BAUD_7200 13
#define SER_BAUD_9600 14
#define SER_BAUD_19200 15
#define SER_BAUD_38400 16
#define SER_BAUD_57600 17
#define SER_BAUD_115200 18
#define SER_BAUD_230400 19
#define SER_BAUD_31250 20
#define SER_BAUD_62500 21
#define SER_BAUD_56_875 22

#define SER_BITS_5 0
#define SER_BITS_6 1
#define SER_BITS_7 2
#define SER_BITS_8 3

#define SER_STOP_1 0
#define SER_STOP_2 1

#define SER_PAR_NONE 0
#define SER_PAR_ODD 1
#define SER_PAR_EVEN 2
#define SER_PAR_MARK 3
#define SER_PAR_SPACE 4

#define SER_HS_NONE 0
#define SER_HS_HW 1
#define SER_HS_SW 2

/* Errors of parity, framing and overrun; then lines, which read as 1 when they are off. */
#define SER_STATUS_PE 0x01
#define SER_STATUS_FE 0x02
#define SER_STATUS_OE 0x04
#define SER_STATUS_DCD 0x20
#define SER_STATUS_DSR 0x40

#define SER_ERR_OK 0
#define SER_ERR_NO_DRIVER 1
#define SER_ERR_CANNOT_LOAD 2
#define SER_ERR_INV_DRIVER 3
#define SER_ERR_NO_DEVICE 4
#define SER_ERR_BAUD_UNAVAIL 5
#define SER_ERR_NO_DATA 6
#define SER_ERR_OVERFLOW 7
#define SER_ERR_INIT_FAILED 8
#define SER_ERR_INV_IOCTL 9
#define SER_ERR_INSTALLED 10
#define SER_ERR_NOT_OPEN 11

struct ser_params {
    unsigned char baudrate, databits, stopbits, parity, handshake;
};

unsigned char ser_install(const void *driver);
unsigned char ser_uninstall(void);
/* The SwiftLink, on the C64 and the C128. */
extern const char ser_stddrv[];
extern const void ser_static_stddrv[];

unsigned char ser_load_driver(const char *name);
unsigned char ser_unload(void);

unsigned char ser_open(const struct ser_params *settings);
unsigned char ser_close(void);
/* Does not wait for a byte. */
unsigned char ser_get(char *byte);
unsigned char ser_put(char byte);
unsigned char ser_status(unsigned char *status);
unsigned char ser_ioctl(unsigned char code, void *data);

#endif
