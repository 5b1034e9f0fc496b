;; Keeps notes in SQLite. A row is a plain object, and so a map already.

(ns store
  (:require ["better-sqlite3" :default Database]))

(defn open
  "The database in file, which is made if need be."
  [file]
  (doto (Database. file)
    (.exec "CREATE TABLE IF NOT EXISTS notes (
              id INTEGER PRIMARY KEY AUTOINCREMENT,
              title TEXT NOT NULL,
              body TEXT NOT NULL)")))

(defmacro ^:private defquery
  "Defines a function of a database and the parameters, which stand for each ? of sql in turn.
  It gives :all the rows, or the :first or nil."
  [name doc parameters wanted sql]
  `(defn ~name ~doc [db# ~@parameters]
     (~(case wanted :all '.all :first '.get) (.prepare db# ~sql) ~@parameters)))

(defquery search "The notes whose title contains text, oldest first." [text]
  :all "SELECT * FROM notes WHERE instr(lower(title), lower(?)) > 0 ORDER BY id")

(defquery fetch "The note with this id, or nil." [id]
  :first "SELECT * FROM notes WHERE id = ?")

(defquery add! "Adds a note, and gives it." [title body]
  :first "INSERT INTO notes (title, body) VALUES (?, ?) RETURNING *")

(defquery remove! "Removes a note, and gives it, or nil if there was none." [id]
  :first "DELETE FROM notes WHERE id = ? RETURNING *")
