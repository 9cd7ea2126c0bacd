-- Where no description is searched, nothing is found in one.
create table text_facts (row_id integer, low double, high double, required varchar, score integer, workplace varchar);
create table text_skills (text_id integer, skills varchar[]);
