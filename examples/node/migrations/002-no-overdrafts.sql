ALTER TABLE accounts ADD CONSTRAINT no_overdraft CHECK (balance >= 0);
