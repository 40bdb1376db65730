  initial $readmemh("<file>", <memory>, 0, <last>);
