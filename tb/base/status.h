// How the simulator ends, and how it says why.
#ifndef BASE_STATUS_H
#define BASE_STATUS_H

enum status {
    STATUS_OK = 0,
    STATUS_FAULT = 1, // of the design: the monitor saw a fault or no signal
    STATUS_WRONG_CALL = 2,
};

enum {
    ERROR_SIZE = 1024
};

// Prints one line on standard error, after the program's name, and gives `status` back.
enum status complain(enum status status, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#endif
