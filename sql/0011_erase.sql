alter table :schema._destinations
  -- A jsonpath predicate, kept as text because schema tools do not know that type.
  add filter text,
  -- A function of the user's, with its schema.
  add transform text;
