;; The page. All that changes is in one atom, and a watch keeps the elements in step with it.

(ns main
  (:require ["./life.lisp" :as life]))

(def ^:private state (atom {:world life/glider :generation 0 :running? false}))

(defn- advance [current]
  (-> current (update :world life/step) (update :generation inc)))

(defn- element [tag properties & children]
  (let [node (js/Object.assign (js/document.createElement tag) properties)]
    (doseq [child children]
      (.append node child))
    node))

(defn- button
  "A button that applies change to the state."
  [properties change]
  (element "button" (assoc properties :onclick #(swap! state change))))

(defn- cell-button [[x y :as cell]]
  (button {:ariaLabel (str "Cell " x ", " y)} #(update % :world life/toggle cell)))

(let [cells (for [y (range life/side) x (range life/side)]
              {:cell [x y] :node (cell-button [x y])})
      status (element "p" {:role "status"})
      run (button {} #(update % :running? not))
      draw (fn [{:keys [world generation running?]}]
             (doseq [{:keys [cell node]} cells]
               (set! (.-ariaPressed node) (contains? world cell)))
             (set! (.-textContent run) (if running? "Pause" "Run"))
             (set! (.-textContent status)
                   (str "Generation " generation ", " (count world) " alive")))]
  (.append (js/document.getElementById "app")
           (element "h1" {} "Life")
           (element "nav" {}
                    run
                    (button {:textContent "Step"} advance)
                    (button {:textContent "Clear"} #(assoc % :world #{} :generation 0)))
           status
           (apply element "div" {:className "board" :style (str "--side: " life/side)}
                  (map :node cells)))
  (add-watch state :draw (fn [_ _ _ current] (draw current)))
  (draw @state))

(js/setInterval #(when (:running? @state) (swap! state advance)) 150)
