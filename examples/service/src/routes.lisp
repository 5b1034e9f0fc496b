;; The HTTP interface, on Hono.

(ns routes
  (:require ["hono" :refer [Hono]]
            [clojure.string :as str]
            ["./store.lisp" :as store]))

(defn- problem
  "What is wrong with a note that a client has sent, if anything."
  [{:keys [title body] :as note}]
  (cond (not (map? note)) "expected a JSON object"
        (or (not (string? title)) (str/blank? title)) "title must be some text"
        (and (some? body) (not (string? body))) "body must be text"))

(defn- found [context note]
  (if note (.json context note) (.notFound context)))

(defn- id-in [context]
  (parse-long (.. context -req (param "id"))))

(defn- ^:async create [db context]
  (let [note (try (await (.. context -req json))
                  (catch js/SyntaxError _ nil))]
    (if-let [error (problem note)]
      (.json context {:error error} 400)
      (.json context (store/add! db (:title note) (or (:body note) "")) 201))))

(defn app
  "The service for the notes in db."
  [db]
  (doto (Hono.)
    (.get "/notes" #(.json % (store/search db (or (.. % -req (query "title")) ""))))
    (.post "/notes" #(create db %))
    (.get "/notes/:id" #(found % (store/fetch db (id-in %))))
    (.delete "/notes/:id" #(found % (store/remove! db (id-in %))))
    (.notFound #(.json % {:error "not found"} 404))))
