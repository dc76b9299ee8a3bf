char mark(void);
