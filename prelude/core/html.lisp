;; Renders trees of vectors as HTML. Nothing in the data can become markup but an element's vector.

(ns core.html
  (:require ["osier/runtime/errors.js" :refer [wrongKind]]))

;; A vector of strings, such as `map` gives, looks just like an element. Knowing the elements makes
;; that mistake an error. Custom elements are known by their hyphen.
(def ^:private element-names
  "a abbr address area article aside audio b base bdi bdo blockquote body br button canvas caption
  center cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset
  figcaption figure font footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img input
  ins kbd label legend li link main map mark menu meta meter nav noscript object ol optgroup option
  output p picture pre progress q rp rt ruby s samp script search section select slot small source
  span strong style sub summary sup table tbody td template textarea tfoot th thead time title tr
  track u ul var video wbr
  animate animateMotion animateTransform circle clipPath defs desc ellipse fe[A-Z][A-Za-z]+ filter
  foreignObject g image line linearGradient marker mask metadata mpath path pattern polygon polyline
  radialGradient rect set stop svg switch symbol text textPath tspan use view
  annotation math merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow
  ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover semantics
  [a-z][a-z0-9]*-[a-z0-9-]*")

(def ^:private compiled-tag-pattern nil)

(defn- tag-pattern
  "Matches `name#id.class`, and captures the name and what follows it."
  []
  (or compiled-tag-pattern
      (set! compiled-tag-pattern
            (js/RegExp. (str "^(" (.join (.split element-names #"\s+") "|") ")"
                             "((?:[#.][^\\s#.]+)*)$")))))

(defn- void-element? [name]
  (.test #"^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$" name))

(defn- escape-html [value]
  (.replace (str value)
            (js/RegExp. "[&<>\"']" "g")
            (fn [char] (case char "&" "&amp;" "<" "&lt;" ">" "&gt;" "\"" "&quot;" "'" "&#39;"))))

(defn- attribute-text [name value]
  (cond (and (= name "style") (map? value))
        (.join (for [[property setting] value :when (some? setting)]
                 (str property ":" setting))
               ";")

        (and (coll? value) (not (map? value))) (.join (filterv identity value) " ")
        (or (map? value) (fn? value)) (throw (wrongKind "html" (str "text for " name) value))
        :else (str value)))

(defn- render-attribute [[key value]]
  (let [name (str key)]
    (when-not (.test #"^[A-Za-z_:@][\w:.@-]*$" name)
      (throw (wrongKind "html" "the name of an attribute" key)))
    (cond (not value) ""
          (true? value) (str " " name)
          :else (str " " name "=\"" (escape-html (attribute-text name value)) "\""))))

(defn- with-shorthand
  "`attributes`, with the id and classes of a tag's `#id.class` part."
  [shorthand attributes]
  (let [marked (fn [mark]
                 (for [part (re-seq #"[#.][^#.]+" shorthand) :when (.startsWith part mark)]
                   (.slice part 1)))
        id (or (:id attributes) (first (marked "#")))
        classes (cond-> (vec (marked "."))
                  (:class attributes) (conj (attribute-text "class" (:class attributes))))]
    (if (empty? shorthand)
      attributes
      (into {:id id :class (when (seq classes) classes)} (dissoc attributes :id :class)))))

(defn- render-element [[tag & contents]]
  (let [[_ name shorthand] (.exec (tag-pattern) (str tag))
        attributes (when (map? (first contents)) (first contents))
        children (render-nodes (if attributes (rest contents) contents))]
    (when-not name
      (throw (wrongKind "html" "an element's name (give several strings as a seq)" tag)))
    (when (and (void-element? name) (seq children))
      (throw (wrongKind "html" (str "nothing inside " name) children)))
    (str "<" name (.join (mapv render-attribute (with-shorthand shorthand attributes)) "") ">"
         (when-not (void-element? name) (str children "</" name ">")))))

(defclass ^:private RawHtml
  (constructor [this markup] (set! (.-markup this) markup)))

(defn raw-html
  "Marks text that you trust as markup already, so that html does not escape it."
  [markup]
  (RawHtml. (str markup)))

(defn- render-node [node]
  (cond (not node) ""
        (instance? RawHtml node) (.-markup node)
        (and (vector? node) (or (string? (first node)) (keyword? (first node))))
        (render-element node)

        (or (map? node) (fn? node)) (throw (wrongKind "html" "text, an element or a seq" node))
        (and (seqable? node) (not (string? node))) (render-nodes node)
        :else (escape-html node)))

(defn- render-nodes [nodes]
  (.join (mapv render-node nodes) ""))

(defn html
  "HTML text for trees such as [:p#intro.wide {:title \"Hi\"} \"text\" [:br]]. Text and attribute
  values are escaped, nil and false are left out, and seqs are spliced in. A vector that starts with
  a string is always an element, so pass a vector of strings through seq."
  {:returns string}
  [& nodes]
  (render-nodes nodes))
